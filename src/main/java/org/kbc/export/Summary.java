package org.kbc.export;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.tree.Interval;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** The totals that stand beside a score. */
final class Summary {
  static final String KV = "KV is the knowledge value: how many works an article cites.";

  private Summary() { }

  static long count(Result result, Node.Status status) {
    return result.nodes().stream().filter(node -> node.status() == status).count();
  }

  static boolean wasRead(Node node) {
    return node.kind() != null || node.kv() > 0;
  }

  /** The assembly and research totals, or nothing where they were not asked for. */
  static Map<Node.Aspect, Double> subtotals(Result result) {
    Map<Node.Aspect, Double> subtotals = new EnumMap<>(Node.Aspect.class);
    for (Node.Aspect aspect : List.of(Node.Aspect.ASSEMBLY, Node.Aspect.RESEARCH)) {
      if (result.settings().allAspects() || result.nodes().stream().anyMatch(node -> node.aspect() == aspect)) {
        subtotals.put(aspect, result.subtotal(aspect));
      }
    }
    return subtotals;
  }

  static String heading(Node.Aspect aspect) {
    return Character.toUpperCase(aspect.label().charAt(0)) + aspect.label().substring(1);
  }

  static String headline(Result result) {
    return "KBC score of " + result.entity() + ": " + Numbers.brief(result.score())
        + (result.complete() ? "" : " (incomplete)");
  }

  /** Such as "20 to 110.5". */
  static String range(Interval interval) {
    return Numbers.brief(interval.low()) + " to " + Numbers.brief(interval.high());
  }

  /** For a figure: such as "(20–111)", or empty where the score is beyond doubt. */
  static String bracketed(Interval interval) {
    return interval.low() == interval.high() ? ""
        : "(" + Numbers.rounded(interval.low()) + "–" + Numbers.rounded(interval.high()) + ")";
  }

  /** Rounded down, so that 100% means all. */
  static String coverage(Result result) {
    return (int) (result.coverage() * 100) + "%";
  }

  /** The warnings, led by a plain word where the tree is incomplete. */
  static List<String> cautions(Result result) {
    return result.complete() ? result.warnings()
        : Stream.concat(Stream.of("The tree is incomplete."), result.warnings().stream()).toList();
  }

  /** Such as "9: 6 counted, 2 at the baseline, 1 missing from the source". */
  static String census(Result result) {
    return Stream.of(Node.Status.values())
        .filter(status -> count(result, status) > 0)
        .map(status -> count(result, status) + " " + describe(status))
        .collect(Collectors.joining(", ", result.nodes().size() + ": ", ""));
  }

  private static String describe(Node.Status status) {
    return switch (status) {
      case OK -> "counted";
      case BASELINE -> "at the baseline";
      case OTHER -> "of kind other";
      case SECTION -> "only a section";
      case MISSING -> "missing from the source";
      case FAILED -> "not fetched";
      case EXCLUDED, AMBIGUOUS, UNREADABLE -> status.label();
    };
  }
}
