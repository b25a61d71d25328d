package org.kbc.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kbc.component.Role;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A result for Graphviz: styled to be drawn as it is, with the data in attributes whose names start with kbc_. */
final class Dot {
  /** Graphviz 2 refuses a quoted string of over 16,384 bytes, but joins shorter ones. */
  private static final Pattern PIECE = Pattern.compile(".{1,2000}");
  private static final int LONGEST_CAPTION_LINE = 160;

  private record Colours(String line, String fill) { }

  private static final Colours ROOT = new Colours("#1f2937", "#e5e7eb");
  private static final Colours MUTED = new Colours("#9ca3af", "#ffffff");

  private Dot() { }

  static String render(Result result) {
    Hierarchy hierarchy = new Hierarchy(result);
    Map<String, Colours> colours = new HashMap<>();
    result.edges().stream().filter(hierarchy::isBranch).forEach(edge -> colours.put(edge.to(), colours(edge.role())));

    StringBuilder dot = new StringBuilder("digraph kbc {\n")
        .append("  graph [rankdir=LR, nodesep=0.15, ranksep=0.7, pad=0.3, fontname=Helvetica, fontsize=10,\n")
        .append("    label=").append(label(caption(result))).append(data(Attribute.OF_RESULT, result)).append("];\n")
        .append("  node [shape=box, fontname=Helvetica, fontsize=11];\n")
        .append("  edge [arrowsize=0.6, fontname=Helvetica, fontsize=9];\n");
    result.nodes().forEach(node -> dot.append(node(node, colours.getOrDefault(node.title(), ROOT))));
    result.edges().forEach(edge -> dot.append(edge(edge, hierarchy.isBranch(edge))));
    return dot.append("}\n").toString();
  }

  private static List<String> caption(Result result) {
    List<String> lines = new ArrayList<>();
    lines.add(Summary.headline(result));
    lines.add("Interval: " + Summary.range(result.interval()) + ". Coverage: " + Summary.coverage(result) + ".");
    lines.add(Summary.KV);
    Origin.facts(Origin.describe(result.settings()), result.provenance())
        .forEach((name, value) -> lines.add(shorten(name + ": " + value)));
    if (result.provenance().illustrative()) {
      lines.add(Origin.ILLUSTRATIVE);
    }
    return lines;
  }

  private static String shorten(String line) {
    return line.length() > LONGEST_CAPTION_LINE ? line.substring(0, LONGEST_CAPTION_LINE) + "…" : line;
  }

  private static String node(Node node, Colours ofRole) {
    boolean counts = node.status() == Node.Status.OK;
    Colours colours = counts ? ofRole : MUTED;
    String value = "KV " + node.kv() + (node.weight() == 1 ? "" : " × " + Numbers.brief(node.weight()));
    return "  " + quote(node.title())
        + " [label=" + label(List.of(node.title(), counts ? value : node.status().label()))
        + ", color=" + quote(colours.line()) + ", fillcolor=" + quote(colours.fill())
        + (counts ? ", style=\"rounded,filled\"" : ", style=\"rounded,dashed\", fontcolor=\"#6b7280\"")
        + data(Attribute.OF_NODE, node) + "];\n";
  }

  private static String edge(Edge edge, boolean isBranch) {
    String colour = quote(colours(edge.role()).line());
    return "  " + quote(edge.from()) + " -> " + quote(edge.to())
        + " [label=" + edge.role().label() + ", color=" + colour + ", fontcolor=" + colour
        + (isBranch ? "" : ", style=dashed") + data(Attribute.OF_EDGE, edge) + "];\n";
  }

  private static Colours colours(Role role) {
    return switch (role) {
      case PART -> new Colours("#2563eb", "#dbeafe");
      case MATERIAL -> new Colours("#c2610c", "#ffedd5");
      case ASSEMBLY -> new Colours("#0f8a6c", "#d1fae5");
      case RESEARCH -> new Colours("#a23bb8", "#f5e1fa");
    };
  }

  /** The prefix keeps names such as weight from steering the layout. */
  private static <T> String data(List<Attribute<T>> attributes, T owner) {
    return attributes.stream()
        .filter(attribute -> !attribute.of(owner).isEmpty())
        .map(attribute -> ", kbc_" + attribute.name() + "=" + quote(attribute.of(owner)))
        .collect(Collectors.joining());
  }

  /** Graphviz reads HTML entities in a label, so an ampersand must be one. */
  private static String label(List<String> lines) {
    return lines.stream().map(line -> escape(line.replace("&", "&amp;")))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }

  private static String quote(String text) {
    return PIECE.matcher(TerminalText.inert(text)).results().map(piece -> escape(piece.group()))
        .collect(Collectors.joining("\" + \"", "\"", "\""));
  }

  private static String escape(String text) {
    return TerminalText.inert(text).replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
