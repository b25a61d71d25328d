package org.kbc.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.export.Hierarchy.Subtree;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A result as a tree for the terminal, with the summary last, where the eye lands. */
public final class TextTree {
  /** The width for a file or a pipe. */
  public static final int USUAL_COLUMNS = 80;

  private static final int FEWEST_COLUMNS = 40;
  /** In fewer, roles and the totals of branches would crowd out the names. */
  private static final int COLUMNS_FOR_ALL_FIGURES = 72;
  private static final int MAX_LINES = 60;
  /** The header, the rest and two blank lines. */
  private static final int LINES_AROUND_NODES = 4;
  private static final int WIDEST_REST_LABEL = 32;

  /** Which columns and rows the table has. */
  private enum Detail { NARROW, USUAL, WHOLE }

  private final Selection selection;
  private final Detail detail;
  private final TextTable table = new TextTable("llrrrrrl");

  private TextTree(Selection selection, Detail detail) {
    this.selection = selection;
    this.detail = detail;
  }

  /**
   * The nodes that matter most, with one line that sums the rest, in at most 60 lines.
   *
   * @param columns the width to keep within; at least 40 are used, and the line of the score is never cut
   * @param hint tells the reader how to see everything; may be empty
   */
  public static String render(Result result, int columns, String hint) {
    int width = Math.max(FEWEST_COLUMNS, columns);
    String key = String.join("\n", LineBreaker.TERMINAL.wrap(Summary.KV, width, 2));
    String summary = TextSummary.within(result, width, hint);
    int room = MAX_LINES - LINES_AROUND_NODES - (int) (key.lines().count() + summary.lines().count());
    Detail detail = width < COLUMNS_FOR_ALL_FIGURES ? Detail.NARROW : Detail.USUAL;
    return new TextTree(Selection.of(result, room), detail).table().within(width) + "\n" + key + "\n\n" + summary;
  }

  /** Every node, edge and revision, in lines of any length. */
  static String renderAll(Result result) {
    return new TextTree(Selection.whole(result), Detail.WHOLE).table() + "\n" + Summary.KV + "\n\n"
        + TextSummary.whole(result);
  }

  private TextTable table() {
    Subtree root = selection.hierarchy().root();
    boolean branches = root.total() > root.node().contribution();
    boolean revisions = selection.hierarchy().subtrees().stream().anyMatch(subtree -> subtree.node().revision() != 0);
    addRow("", selection.shownUnder(root).isEmpty() ? "" : "role", List.of("KV", "weight", "adds"),
        branches ? "branch" : "", revisions ? "revision" : "", "");
    addSubtree(root, "", "");
    if (!selection.rest().isEmpty()) {
      addRow("└─ " + restLabel(selection.rest()), "",
          List.of("", "", Numbers.brief(selection.restAdds())), "", "", "");
    }
    return table;
  }

  /** Such as "12 more: Steel, Glass, …", with as many whole names as there is room for. */
  private static String restLabel(List<Node> rest) {
    String label = rest.stream().map(Node::title).collect(Collectors.joining(", ", rest.size() + " more: ", ""));
    if (label.length() <= WIDEST_REST_LABEL) {
      return label;
    }
    int lastComma = label.lastIndexOf(", ", WIDEST_REST_LABEL - ", …".length());
    return lastComma < 0 ? rest.size() + " more" : label.substring(0, lastComma) + ", …";
  }

  private void addSubtree(Subtree subtree, String twig, String indent) {
    addNode(subtree, twig);
    List<Subtree> children = selection.shownUnder(subtree);
    List<Edge> mentions = detail != Detail.WHOLE ? List.of()
        : selection.hierarchy().edgesFrom(subtree.node().title()).stream()
            .filter(edge -> !selection.hierarchy().isBranch(edge)).toList();
    int left = children.size() + mentions.size() + (subtree.level() == 0 && !selection.rest().isEmpty() ? 1 : 0);
    for (Subtree child : children) {
      boolean last = --left == 0;
      addSubtree(child, indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "));
    }
    for (Edge edge : mentions) {
      addMention(edge, indent + (--left == 0 ? "└─ " : "├─ "));
    }
  }

  private void addNode(Subtree subtree, String twig) {
    Node node = subtree.node();
    Edge edge = subtree.edge();
    String adds = Numbers.brief(node.contribution());
    List<String> figures = !Summary.wasRead(node) ? List.of("-", "-", "-")
        : List.of(Integer.toString(node.kv()), Numbers.brief(node.weight()),
            node.aspect() == Node.Aspect.COMPONENT ? adds : "(" + adds + ")");
    addRow(twig + node.title(), edge == null ? "" : edge.role().label(), figures,
        subtree.total() > node.contribution() ? Numbers.brief(subtree.total()) : "",
        node.revision() == 0 ? "" : Long.toString(node.revision()), remarks(remark(node), edge));
  }

  private void addMention(Edge edge, String twig) {
    String place = selection.hierarchy().parent(selection.hierarchy().subtree(edge.to()))
        .map(parent -> "see under " + parent.node().title()).orElse("the root");
    addRow(twig + edge.to(), edge.role().label(), List.of("", "", ""), "", "", remarks(place, edge));
  }

  private void addRow(String name, String role, List<String> figures, String branch, String revision, String remarks) {
    boolean narrow = detail == Detail.NARROW;
    table.row(name, narrow ? "" : role, figures.get(0), figures.get(1), figures.get(2), narrow ? "" : branch,
        detail == Detail.WHOLE ? revision : "", remarks);
  }

  private String remarks(String first, @Nullable Edge edge) {
    return Stream.of(first,
            edge != null && edge.share() < 1 && detail == Detail.WHOLE ? "share " + Numbers.brief(edge.share()) : "",
            edge != null && edge.overridden() ? "overridden" : "")
        .filter(remark -> !remark.isEmpty()).collect(Collectors.joining("; "));
  }

  private static String remark(Node node) {
    String status = node.status().label();
    if (node.status() == Node.Status.OK || node.note().contains(status)) {
      return node.note();
    }
    // A partial source leaves most nodes missing, and the summary says what that means.
    return node.note().isEmpty() || node.status() == Node.Status.MISSING ? status : status + ": " + node.note();
  }
}
