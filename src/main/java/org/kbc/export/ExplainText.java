package org.kbc.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Verdict;
import org.kbc.phrase.WordLift;

/** An analysis for the terminal. A long article has hundreds of links, so only the JSON gives every sentence. */
final class ExplainText {
  private static final int SENTENCES_OF_AN_ACCEPTED_LINK = 3;
  private static final int NEAR_MISSES = 10;
  private static final String INDENT = "      ";
  private static final Comparator<Verdict> SUREST_FIRST = Comparator.comparingDouble(Verdict::confidence)
      .thenComparingInt(Verdict::frequency).reversed();

  private ExplainText() { }

  /** Lists every rejected link, unless it is told how a reader can see those that are left out. */
  static String render(Explanation explanation, @Nullable String howToSeeAll) {
    Analysis analysis = explanation.analysis();
    List<Verdict> links = analysis.links().stream().sorted(SUREST_FIRST).toList();
    List<Verdict> components = links.stream().filter(Explanation::isComponent)
        .sorted(Comparator.comparingDouble(explanation::share).reversed()).toList();
    return Stream.of(
            heading(analysis),
            components(explanation, components),
            reasons(components),
            otherRoles(links.stream().filter(link -> link.role() != null && !Explanation.isComponent(link)).toList()),
            rejected(links.stream().filter(link -> link.role() == null).toList(), howToSeeAll),
            works(analysis),
            list(List.of("Lacking text from other pages"), "l",
                analysis.transclusions().lacking().stream().map(text -> List.of("  " + text))),
            skippedTemplates(analysis.transclusions().skippedTemplates()),
            anchors(explanation),
            acronyms(analysis),
            lift(explanation),
            origin(explanation))
        .map(TextTable::toString)
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static TextTable heading(Analysis analysis) {
    TextTable heading = new TextTable("l").line(analysis.title() + ": " + analysis.kind().label() + " (confidence "
        + twoPlaces(analysis.kindConfidence()) + "), knowledge value (KV) " + analysis.kv()
        + (analysis.revision() == 0 ? "" : ", revision " + analysis.revision()));
    return analysis.url().isEmpty() ? heading : heading.line(analysis.url());
  }

  private static TextTable components(Explanation explanation, List<Verdict> links) {
    String heading = Numbers.count(links.size(), "component") + " accepted";
    TextTable table = new TextTable("llrrrrrrr");
    if (links.isEmpty()) {
      return table.line(heading);
    }
    List<Object> header = new ArrayList<>(List.of(heading, "role", "confidence", "mentions", "share"));
    if (links.stream().anyMatch(link -> link.share() != null)) {
      Stream.of(ShareLabel.values()).forEach(label -> header.add(label.label()));
    }
    table.row(header);
    for (Verdict link : links) {
      List<Object> row = cells(link, twoPlaces(explanation.share(link)));
      ShareEstimate estimate = link.share();
      if (estimate != null) {
        Stream.of(ShareLabel.values()).forEach(label -> row.add(Probabilities.percent(estimate.probability(label))));
      }
      table.row(row);
    }
    return table;
  }

  private static TextTable reasons(List<Verdict> components) {
    TextTable table = new TextTable("l");
    if (!components.isEmpty()) {
      table.line("Why they were accepted");
    }
    for (Verdict link : components) {
      table.line("  " + name(link) + ": " + why(link));
      if (link.share() != null) {
        link.share().influences().forEach(influence -> table.line(INDENT + Probabilities.of(influence)));
      }
      addEvidence(table, link, SENTENCES_OF_AN_ACCEPTED_LINK);
    }
    return table;
  }

  private static TextTable otherRoles(List<Verdict> links) {
    TextTable table = new TextTable("llrrl");
    if (!links.isEmpty()) {
      table.row(links.size() + " accepted beside the score", "role", "confidence", "mentions", "why");
    }
    for (Verdict link : links) {
      addEvidence(table.row(cells(link, why(link))), link, SENTENCES_OF_AN_ACCEPTED_LINK);
    }
    return table;
  }

  private static TextTable rejected(List<Verdict> links, @Nullable String howToSeeAll) {
    String heading = Numbers.count(links.size(), "link") + " rejected";
    TextTable table = new TextTable("llrrl");
    if (links.isEmpty()) {
      return table.line(heading);
    }
    table.row(heading, "", "confidence", "mentions", "why");
    int shown = howToSeeAll == null ? links.size() : Math.min(links.size(), NEAR_MISSES);
    for (int i = 0; i < shown; i++) {
      Verdict link = links.get(i);
      addEvidence(table.row(cells(link, why(link))), link, i < NEAR_MISSES ? 1 : 0);
    }
    return shown == links.size() ? table : table.line("  and " + (links.size() - shown) + " more; " + howToSeeAll);
  }

  /** The columns that every table of links starts with, and the next. */
  private static List<Object> cells(Verdict link, String next) {
    return new ArrayList<>(List.of("  " + name(link), link.role() == null ? "" : link.role().label(),
        twoPlaces(link.confidence()), link.frequency(), next));
  }

  private static String name(Verdict link) {
    return link.target() + (link.fragment().isEmpty() ? "" : " § " + link.fragment());
  }

  private static String why(Verdict link) {
    return link.reason() + (link.alternatives() == 0 ? "" : "; an alternative in group " + link.alternatives());
  }

  private static void addEvidence(TextTable table, Verdict link, int sentences) {
    link.evidence().stream().limit(sentences)
        .forEach(evidence -> table.line(INDENT + "[" + evidence.relation() + "] " + evidence.sentence()));
  }

  private static String twoPlaces(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static TextTable works(Analysis analysis) {
    TextTable table = new TextTable("ll").line(Numbers.count(analysis.kv(), "work") + " behind the KV");
    analysis.works().forEach(work -> table.row("  " + work.type().label(), work.text()));
    return table;
  }

  private static TextTable skippedTemplates(List<String> names) {
    return list(List.of("Unknown templates that were skipped"), "l",
        names.stream().map(name -> List.of("  " + name)));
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
    List<WordLift.Word> words = explanation.liftIsComparative() ? explanation.words() : List.of();
    return list(List.of("Unlinked words", "count", "lift"), "lrr", words.stream()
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
