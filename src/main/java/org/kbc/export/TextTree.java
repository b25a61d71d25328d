package org.kbc.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A result as a tree for the terminal, with the summary last, where the eye lands. */
final class TextTree {
  private final ResultGraph graph;
  private final TextTable table = new TextTable("llrrrrl");

  private TextTree(Result result) {
    graph = new ResultGraph(result);
  }

  static String render(Result result) {
    return new TextTree(result).tree(result) + "\n" + summary(result);
  }

  private TextTable tree(Result result) {
    boolean hasRevisions = result.nodes().stream().anyMatch(node -> node.revision() != 0);
    table.row("", result.edges().isEmpty() ? "" : "role", "KV", "weight", "adds", hasRevisions ? "revision" : "");
    addNode(graph.root(), "", "", List.of());
    addEdgesFrom(graph.root().title(), "");
    return table;
  }

  private void addEdgesFrom(String title, String indent) {
    List<Edge> edges = graph.edgesFrom(title);
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      boolean last = i == edges.size() - 1;
      String twig = indent + (last ? "└─ " : "├─ ");
      if (graph.isBranch(edge)) {
        addNode(graph.node(edge.to()), twig, edge.role().label(), remarks(edge));
        addEdgesFrom(edge.to(), indent + (last ? "   " : "│  "));
      } else {
        String place = graph.parent(edge.to()).map(parent -> "see under " + parent).orElse("the root");
        table.row(twig + edge.to(), edge.role().label(), "", "", "", "", place);
      }
    }
  }

  private void addNode(Node node, String twig, String role, List<String> edgeRemarks) {
    String remarks = Stream.concat(Stream.of(remark(node)), edgeRemarks.stream())
        .filter(remark -> !remark.isEmpty())
        .collect(Collectors.joining("; "));
    if (node.kind() == null && node.kv() == 0) {
      table.row(twig + node.title(), role, "-", "-", "-", "", remarks);
      return;
    }
    String adds = Numbers.brief(node.contribution());
    table.row(twig + node.title(), role, node.kv(), Numbers.brief(node.weight()),
        node.aspect() == Node.Aspect.COMPONENT ? adds : "(" + adds + ")",
        node.revision() == 0 ? "" : node.revision(), remarks);
  }

  private static String remark(Node node) {
    String status = node.status().label();
    if (node.status() == Node.Status.OK || node.note().contains(status)) {
      return node.note();
    }
    // A partial source leaves most nodes missing, and the summary says what that means.
    return node.note().isEmpty() || node.status() == Node.Status.MISSING ? status : status + ": " + node.note();
  }

  private static List<String> remarks(Edge edge) {
    List<String> remarks = new ArrayList<>();
    if (edge.share() < 1) {
      remarks.add("one of " + Math.round(1 / edge.share()) + " alternatives");
    }
    if (edge.overridden()) {
      remarks.add("overridden");
    }
    return remarks;
  }

  private static TextTable summary(Result result) {
    TextTable summary = new TextTable("ll").line(Summary.headline(result)).line("");
    Summary.subtotals(result)
        .forEach((aspect, total) -> summary.row(Summary.heading(aspect), Numbers.brief(total) + ", beside the score"));
    summary.row("Nodes", Summary.census(result));
    Origin.facts(Origin.describe(result.settings()), result.provenance()).forEach(summary::row);
    result.warnings().forEach(warning -> summary.row("Warning", warning));
    return result.provenance().illustrative() ? summary.row("Note", Origin.ILLUSTRATIVE) : summary;
  }
}
