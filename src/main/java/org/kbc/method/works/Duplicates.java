package org.kbc.method.works;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kbc.article.Citation;
import org.kbc.component.Work;

/**
 * Sorts mentions into works: two are the same if they share a number, or author and title, or a third that does. But
 * two papers with different DOIs are two, unless an index has them under one number.
 */
final class Duplicates {
  private static final Pattern PLACE_IN_WORK = Pattern.compile(
      "(?:" + Wording.PAGE + "|(?i:\\b(?:ch(?:apter|ap)?|sec(?:tion)?|fig)\\.? ?\\d)|§)[\\d\\s,.–-]*+");
  private static final Pattern SUBTITLE = Pattern.compile("[:(]| [–—-] ");

  /** A title with this many words is taken to name one work even where no author is given. */
  private static final int DISTINCTIVE_WORDS = 4;
  private static final int MAX_PHRASES_IN_TITLE = 4;

  private final List<WorkReference> mentions;
  private final int[] parent;
  /** By root; empty for a work that is no paper with a DOI. */
  private final String[] doi;
  private final Map<String, Integer> firstWithKey = new HashMap<>();

  private Duplicates(List<WorkReference> mentions) {
    this.mentions = mentions;
    this.parent = IntStream.range(0, mentions.size()).toArray();
    this.doi = mentions.stream().map(mention -> mention.doiOfPaper().orElse("")).toArray(String[]::new);
  }

  /** The first mention of each work, in their order. */
  static List<WorkReference> firstOfEach(List<WorkReference> mentions) {
    Duplicates duplicates = new Duplicates(mentions);
    duplicates.joinByKeys();
    duplicates.joinLongerDois();
    duplicates.joinByWording();
    return IntStream.range(0, mentions.size()).filter(i -> duplicates.root(i) == i).mapToObj(mentions::get).toList();
  }

  private void joinByKeys() {
    Map<String, String> countryOfNumber = new HashMap<>();
    mentions.stream().flatMap(mention -> mention.patent().stream()).filter(patent -> !patent.country().isEmpty())
        .forEach(patent -> countryOfNumber.putIfAbsent(patent.number(), patent.country()));
    Set<String> collections = collections();
    for (int i = 0; i < mentions.size(); i++) {
      WorkReference mention = mentions.get(i);
      // One inventor often gives several patents the same title, so there the number alone decides.
      List<String> keys = mention.patent()
          .map(patent -> List.of("patent " + patent.number()
              + (patent.country().isEmpty() ? countryOfNumber.getOrDefault(patent.number(), "") : patent.country())))
          .orElseGet(() -> keysOf(mention, collections));
      for (String key : keys) {
        int first = firstWithKey.merge(key, i, (earlier, later) -> earlier);
        if (mention.identifiers().contains(key) && !Identifiers.isIsbn(key)) {
          join(i, first);
        } else {
          joinUnlessTwoPapers(i, first);
        }
      }
    }
  }

  /** A publisher's address may go on after the DOI in any way, so one that extends a known DOI by a path is that. */
  private void joinLongerDois() {
    for (int i = 0; i < mentions.size(); i++) {
      for (String own : mentions.get(i).identifiers().stream().filter(Identifiers::isDoi).toList()) {
        for (int slash = own.lastIndexOf('/'); slash > own.indexOf('/'); slash = own.lastIndexOf('/', slash - 1)) {
          join(i, firstWithKey.getOrDefault(own.substring(0, slash), i));
        }
      }
    }
  }

  /** The numbers of volumes from which the parts of several authors are cited. Each author's part is a work. */
  private Set<String> collections() {
    Map<String, Set<String>> contributors = new HashMap<>();
    for (WorkReference mention : mentions) {
      if (mention.mayBeContribution()) {
        boolean inBook = mention.citation().form() == Citation.Form.BOOK && mention.isChapter();
        mention.identifiers().stream().filter(key -> Identifiers.isIsbn(key) || (inBook && Identifiers.isDoi(key)))
            .forEach(volume -> contributors.computeIfAbsent(volume, key -> new HashSet<>()).add(mention.contributor()));
      }
    }
    contributors.values().removeIf(names -> names.size() < 2);
    return contributors.keySet();
  }

  private static List<String> keysOf(WorkReference mention, Set<String> collections) {
    List<String> keys = new ArrayList<>(mention.identifiers());
    boolean inCollection = keys.stream().anyMatch(collections::contains);
    keys.replaceAll(key -> collections.contains(key) ? key + " by " + mention.contributor() : key);
    String wording = Wording.fold(PLACE_IN_WORK.matcher(Wording.withoutAccessNotes(mention.text())).replaceAll(""));
    if (!wording.isEmpty()) {
      keys.add("text " + wording);
    }
    String title = Wording.fold(mention.title());
    if (!title.isEmpty() && !mention.surname().isEmpty()) {
      keys.add(titleKey(mention.surname(), title));
      // A book is cited with and without its subtitle, but the papers of a series differ only there.
      if (mention.type().equals(Optional.of(Work.Type.BOOK))) {
        keys.add(titleKey(mention.surname(), Wording.fold(SUBTITLE.split(mention.title(), 2)[0])));
      }
    } else if (!inCollection && !mention.citation().title().isEmpty() && title.split(" ").length >= DISTINCTIVE_WORDS) {
      keys.add(titleKey(mention.citation().year(), title));
    }
    return keys;
  }

  /** Where the title had to be guessed, any run of the reference's phrases may be a title that is known. */
  private void joinByWording() {
    for (int i = 0; i < mentions.size(); i++) {
      WorkReference mention = mentions.get(i);
      if (!mention.citation().title().isEmpty() || mention.surname().isEmpty() || mention.patent().isPresent()) {
        continue;
      }
      List<String> phrases = mention.phrases();
      for (int from = 0; from < phrases.size(); from++) {
        for (int to = from + 1; to <= Math.min(phrases.size(), from + MAX_PHRASES_IN_TITLE); to++) {
          String title = Wording.fold(String.join(" ", phrases.subList(from, to)));
          joinUnlessTwoPapers(i, firstWithKey.getOrDefault(titleKey(mention.surname(), title), i));
        }
      }
    }
  }

  private static String titleKey(String author, String title) {
    return "title " + author + ": " + title;
  }

  private void joinUnlessTwoPapers(int one, int other) {
    String a = doi[root(one)];
    String b = doi[root(other)];
    if (a.isEmpty() || b.isEmpty() || a.equals(b)) {
      join(one, other);
    }
  }

  private void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    doi[Math.min(a, b)] = doi[a].isEmpty() ? doi[b] : doi[a];
  }

  private int root(int mention) {
    int at = mention;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
