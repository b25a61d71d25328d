package org.kbc.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.tree.Grower;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** Made-up analyses for the real grower: many second parents, alternatives, baselines and missing pages. */
final class RandomWiki {
  private static final List<Role> ROLES =
      List.of(Role.PART, Role.PART, Role.PART, Role.PART, Role.MATERIAL, Role.MATERIAL, Role.ASSEMBLY, Role.RESEARCH);
  /** Every other name needs quoting or a guard in an overrides file. */
  private static final List<String> NAMES = List.of("Item %d", "=Sum %d", "Part %d", "Bolt, \"size\" %d");

  private final int size;
  private final int linksPerPage;
  private final Map<Title, Analysis> pages = new HashMap<>();

  RandomWiki(int size, int linksPerPage) {
    this.size = size;
    this.linksPerPage = linksPerPage;
    Random random = new Random(1);
    for (int page = 0; page < size; page++) {
      Kind kind = page % 9 == 8 ? Kind.NATURAL : Kind.INDUSTRIAL;
      Analysis analysis = new Analysis(title(page), 1000 + page, Results.url("Page" + page), kind,
          Results.works(1 + random.nextInt(40)), true, links(page, random), Vocabulary.EMPTY);
      if (page % 13 != 12) {
        pages.put(title(page), analysis);
      }
    }
  }

  static Title title(int page) {
    return Title.of(String.format(Locale.ROOT, NAMES.get(page % NAMES.size()), page));
  }

  Result grow(Settings settings) {
    Analyses analyses = (title, scope) ->
        pages.containsKey(title) ? new Outcome.Analysed(pages.get(title), "") : new Outcome.Missing();
    return new Grower(analyses, settings, Results.PROVENANCE, 1)
        .grow(new Outcome.Analysed(pages.get(title(0)), ""), Progress.NONE);
  }

  /** Links lead only to later pages, so there is no cycle, and mostly to near ones, so paths meet again. */
  private List<Verdict> links(int page, Random random) {
    return random.ints(linksPerPage, page + 1, page + 1 + size / 2).filter(target -> target < size).distinct()
        .mapToObj(target -> {
          Role role = ROLES.get(random.nextInt(ROLES.size()));
          int group = role.isComponent() && random.nextInt(3) == 0 ? 1 : 0;
          return new Verdict(title(target), "", List.of("thing"), 1, role, 0.9, "sure",
              List.of(new Evidence("It needs it.", role.label())), group);
        }).toList();
  }
}
