package org.kbc.export;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.component.Analysis;
import org.kbc.component.Verdict;

/** An analysis for the terminal. A long article has hundreds of links, so only the JSON gives every sentence. */
final class ExplainText {
  private static final int SENTENCES_OF_A_TAKEN_LINK = 3;
  private static final int NEAR_MISSES = 10;
  private static final Comparator<Verdict> SUREST_FIRST = Comparator.comparingDouble(Verdict::confidence)
      .thenComparingInt(Verdict::frequency).reversed();

  private ExplainText() { }

  static String render(Explanation explanation) {
    Analysis analysis = explanation.analysis();
    List<Verdict> links = analysis.links().stream().sorted(SUREST_FIRST).toList();
    return Stream.of(
            heading(analysis),
            taken(links.stream().filter(link -> link.role() != null).toList()),
            left(links.stream().filter(link -> link.role() == null).toList()),
            works(analysis),
            anchors(explanation),
            acronyms(analysis),
            lift(explanation),
            origin(explanation))
        .map(TextTable::toString)
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static TextTable heading(Analysis analysis) {
    TextTable heading = new TextTable("l").line(analysis.title() + ": " + analysis.kind().label() + ", KV "
        + analysis.kv() + (analysis.revision() == 0 ? "" : ", revision " + analysis.revision()));
    return analysis.url().isEmpty() ? heading : heading.line(analysis.url());
  }

  private static TextTable taken(List<Verdict> links) {
    TextTable table = linkTable("taken", links);
    links.forEach(link -> addLink(table, link, SENTENCES_OF_A_TAKEN_LINK));
    return table;
  }

  private static TextTable left(List<Verdict> links) {
    TextTable table = linkTable("left", links);
    for (int i = 0; i < links.size(); i++) {
      addLink(table, links.get(i), i < NEAR_MISSES ? 1 : 0);
    }
    return table;
  }

  private static TextTable linkTable(String decision, List<Verdict> links) {
    TextTable table = new TextTable("llrrl");
    String heading = Numbers.count(links.size(), "link") + " " + decision;
    return links.isEmpty() ? table.line(heading)
        : table.row(heading, links.get(0).role() == null ? "" : "role", "confidence", "mentions", "why");
  }

  private static void addLink(TextTable table, Verdict link, int sentences) {
    table.row(
        "  " + link.target() + (link.fragment().isEmpty() ? "" : " § " + link.fragment()),
        link.role() == null ? "" : link.role().label(),
        String.format(Locale.ROOT, "%.2f", link.confidence()),
        link.frequency(),
        link.reason() + (link.alternatives() == 0 ? "" : "; an alternative in group " + link.alternatives()));
    link.evidence().stream().limit(sentences)
        .forEach(evidence -> table.line("      [" + evidence.relation() + "] " + evidence.sentence()));
  }

  private static TextTable works(Analysis analysis) {
    TextTable table = new TextTable("ll").line(Numbers.count(analysis.kv(), "work") + " behind the KV");
    analysis.works().forEach(work -> table.row("  " + work.type().label(), work.text()));
    return table;
  }

  private static TextTable anchors(Explanation explanation) {
    return list(List.of("Top anchors", "mentions", "target"), "lrl", explanation.anchors().stream()
        .map(link -> List.of("  " + Explanation.anchor(link), link.frequency(), link.target())));
  }

  private static TextTable acronyms(Analysis analysis) {
    return list(List.of("Acronyms"), "ll", analysis.vocabulary().acronyms().entrySet().stream()
        .map(acronym -> List.of("  " + acronym.getKey(), acronym.getValue())));
  }

  private static TextTable lift(Explanation explanation) {
    return list(List.of("Unlinked words", "count", "lift"), "lrr", explanation.words().stream()
        .map(word -> List.of("  " + word.text(), word.count(), String.format(Locale.ROOT, "%.1f", word.lift()))));
  }

  /** The rows under their header, or nothing where there are none. */
  private static TextTable list(List<String> header, String alignments, Stream<List<?>> rows) {
    List<List<?>> body = rows.toList();
    TextTable table = new TextTable(alignments);
    if (!body.isEmpty()) {
      table.row(header);
      body.forEach(table::row);
    }
    return table;
  }

  private static TextTable origin(Explanation explanation) {
    TextTable table = new TextTable("ll");
    Origin.facts(Origin.describe(explanation.settings()), explanation.provenance()).forEach(table::row);
    return table.row("Note", Origin.notice(explanation.provenance()));
  }
}
