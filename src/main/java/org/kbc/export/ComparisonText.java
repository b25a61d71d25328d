package org.kbc.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;

/** A comparison for the terminal: a column for each tree. */
final class ComparisonText {
  private final List<Result> results;
  private final TextTable table;

  private ComparisonText(List<Result> results) {
    this.results = results;
    table = new TextTable("l" + "r".repeat(results.size()));
  }

  static String render(Comparison comparison, int top) {
    ComparisonText text = new ComparisonText(comparison.results());
    text.addScores(comparison);
    text.addChances(comparison);
    text.addItems("In common", comparison.common(), top);
    text.addItems("What makes the difference", comparison.differences(), top);
    return text.table + "\n" + text.origin(comparison);
  }

  private void addScores(Comparison comparison) {
    addRow("", comparison::label);
    addRow("KBC score", result -> Numbers.brief(result.score()));
    addRow("  interval", result -> Summary.range(result.interval()));
    addRow("  shared by all", result -> Numbers.brief(comparison.shared()));
    addRow("  its own", result -> Numbers.brief(comparison.own(result)));
    Summary.subtotals(results.get(0)).keySet()
        .forEach(aspect -> addRow(Summary.heading(aspect), result -> Numbers.brief(result.subtotal(aspect))));
    addRow("Nodes", result -> result.nodes().size());
    addRow("Missing pages", result -> Summary.count(result, Node.Status.MISSING));
    addRow("Coverage", Summary::coverage);
  }

  private void addChances(Comparison comparison) {
    table.line("").line("How often each column outscores");
    IntStream.range(0, results.size()).forEach(other -> addRow("  " + comparison.label(results.get(other)),
        IntStream.range(0, results.size()).mapToObj(tree -> comparison.outscores(tree, other))
            .map(chance -> chance.isPresent() ? Numbers.percent(chance.getAsDouble()) : "-")));
  }

  private void addRow(String name, Function<Result, Object> value) {
    addRow(name, results.stream().map(value));
  }

  private void addRow(String name, Stream<?> values) {
    table.row(Stream.concat(Stream.of(name), values).toList());
  }

  private void addItems(String heading, List<Comparison.Item> items, int top) {
    table.line("").line(heading + (items.isEmpty() ? ": nothing" : ""));
    items.stream().limit(top).forEach(item -> addRow("  " + item.title(),
        item.adds().stream().map(adds -> adds.isPresent() ? Numbers.brief(adds.getAsDouble()) : "-")));
    if (items.size() > top) {
      List<Comparison.Item> rest = items.subList(top, items.size());
      addRow("  and " + rest.size() + " more", IntStream.range(0, results.size()).mapToObj(
          tree -> Numbers.brief(rest.stream().mapToDouble(item -> item.adds().get(tree).orElse(0)).sum())));
    }
  }

  private TextTable origin(Comparison comparison) {
    TextTable origin = new TextTable("ll")
        .row("Interval", "the 10th to the 90th percentile of the scores drawn from the model");
    Provenance provenance = comparison.provenance();
    Origin.facts(Origin.describe(results.get(0).settings()), provenance).forEach(origin::row);
    results.forEach(result -> Summary.cautions(result)
        .forEach(caution -> origin.row("Warning", comparison.label(result) + ": " + caution)));
    return provenance.illustrative() ? origin.row("Note", Origin.ILLUSTRATIVE) : origin;
  }
}
