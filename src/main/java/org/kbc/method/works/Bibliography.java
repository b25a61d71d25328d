package org.kbc.method.works;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page's full references, indexed so that each short one finds the work that it stands for. */
final class Bibliography {
  /** The authors' names lie within this many words of a reference's start. */
  private static final int NAME_WORDS = 8;
  private static final Pattern YEAR = Pattern.compile(Wording.YEAR);

  private final Map<String, WorkReference> byAnchor = new HashMap<>();
  private final Map<String, WorkReference> byNameAndYear = new HashMap<>();
  private final Map<String, WorkReference> byName = new HashMap<>();

  /** Where several references fit a short one, the first added is taken. */
  void add(WorkReference mention) {
    if (!mention.citation().anchor().isEmpty()) {
      byAnchor.putIfAbsent(mention.citation().anchor(), mention);
    }
    String text = mention.text().substring(0, Math.min(mention.text().length(), WorkReference.MAX_EXAMINED));
    List<String> years = YEAR.matcher(text).results().map(MatchResult::group).toList();
    Stream.concat(Stream.of(mention.surname()), Arrays.stream(Wording.fold(text).split(" ")).limit(NAME_WORDS))
        .forEach(name -> {
          byName.putIfAbsent(name, mention);
          years.forEach(year -> byNameAndYear.putIfAbsent(name + ' ' + year, mention));
        });
  }

  /** By its link; failing that by author and year; failing that, since years are often mistyped, by author. */
  Optional<WorkReference> find(ShortReference reference) {
    return Optional.ofNullable(byAnchor.get(reference.anchor()))
        .or(() -> Optional.ofNullable(byNameAndYear.get(reference.surname() + ' ' + reference.year())))
        .or(() -> Optional.ofNullable(reference.surname().isEmpty() ? null : byName.get(reference.surname())));
  }
}
