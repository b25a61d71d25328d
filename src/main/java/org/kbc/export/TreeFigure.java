package org.kbc.export;

import static org.kbc.export.Canvas.BOLD;
import static org.kbc.export.Canvas.GUTTER;
import static org.kbc.export.Canvas.INK;
import static org.kbc.export.Canvas.LINE_HEIGHT;
import static org.kbc.export.Canvas.MARGIN;
import static org.kbc.export.Canvas.PLAIN;
import static org.kbc.export.Canvas.SMALL;
import static org.kbc.export.Canvas.SOFT;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kbc.component.Role;
import org.kbc.export.Hierarchy.Subtree;
import org.kbc.export.drawing.Font;
import org.kbc.export.drawing.Mark;
import org.kbc.export.drawing.Mark.Anchor;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A result as a figure: an indented tree, with a bar for what each node adds. */
public final class TreeFigure {
  /** About half a page. */
  static final int MAX_NODES = 26;

  private static final double INDENT = 8;
  private static final double DOT_RADIUS = 2;
  private static final double DOT_TO_NAME = 5;
  private static final double ROW_PADDING = 3;
  private static final double BAR_HEIGHT = 5.5;
  private static final double NARROWEST_BARS = 0.16;
  private static final int DEEPEST_INDENT = 9;
  private static final int MAX_NAME_LINES = 3;

  private final Canvas canvas;
  private final Selection selection;
  private final List<Subtree> shown;
  private final double namesEnd;
  private final double kvEnd;
  private final double weightEnd;
  private final double addsEnd;
  private final double longestBar;

  private TreeFigure(Selection selection, Figure.Width width) {
    this.selection = selection;
    canvas = new Canvas(width);
    shown = selection.hierarchy().subtrees().stream().filter(selection::shows).toList();
    longestBar = Math.max(selection.restAdds(),
        shown.stream().mapToDouble(subtree -> subtree.node().contribution()).max().orElseThrow());
    double kvWidth = columnWidth("KV", TreeFigure::kv);
    double weightWidth = columnWidth("weight", TreeFigure::weight);
    double addsWidth =
        Math.max(columnWidth("adds", TreeFigure::adds), GUTTER + PLAIN.width(Numbers.rounded(longestBar)));
    double wanted = shown.stream().mapToDouble(subtree -> nameStart(subtree.level())
        + font(subtree).width(subtree.node().title())).max().orElseThrow();
    namesEnd = Math.min(Math.max(wanted + 1, width.points() / 3),
        canvas.right() - NARROWEST_BARS * width.points() - kvWidth - weightWidth - addsWidth);
    kvEnd = namesEnd + kvWidth;
    weightEnd = kvEnd + weightWidth;
    addsEnd = weightEnd + addsWidth;
  }

  /** Draws the nodes that matter most, and one line that sums the rest. */
  public static Figure draw(Result result, Figure.Width width) {
    return new TreeFigure(Selection.of(result, MAX_NODES), width).figure(result);
  }

  /** Draws every node, however tall that makes the figure. */
  public static Figure drawAll(Result result, Figure.Width width) {
    return new TreeFigure(Selection.whole(result), width).figure(result);
  }

  private Figure figure(Result result) {
    String interval = Summary.bracketed(result.interval());
    canvas.paragraph("KBC score of " + result.entity() + ": " + Numbers.rounded(result.score()) + " " + interval,
        BOLD, INK);
    drawHeader();
    double lastStem = drawSubtree(selection.hierarchy().root());
    if (!selection.rest().isEmpty()) {
      drawRest(lastStem);
    }
    drawRule();
    drawLegend();
    canvas.paragraph(Summary.KV + " A node adds KV × weight."
        + (interval.isEmpty() ? "" : " The score's interval is from the 10th to the 90th percentile.")
        + " Coverage is " + Summary.coverage(result) + "."
        + Summary.subtotals(result).entrySet().stream()
            .map(total -> " " + Summary.heading(total.getKey()) + " adds " + Numbers.rounded(total.getValue())
                + ", beside the score.").collect(Collectors.joining()), SMALL, SOFT);
    Summary.cautions(result).forEach(caution -> canvas.paragraph("Warning: " + caution, SMALL, SOFT));
    return canvas.finish(Summary.headline(result), result.settings(), result.provenance());
  }

  private void drawHeader() {
    double y = canvas.band(14) + 2;
    canvas.text("KV", kvEnd, y, Anchor.END, SMALL, SOFT);
    canvas.text("weight", weightEnd, y, Anchor.END, SMALL, SOFT);
    canvas.text("adds", addsEnd, y, Anchor.END, SMALL, SOFT);
    drawRule();
  }

  private void drawRule() {
    double y = canvas.band(4);
    canvas.add(new Mark.Line(MARGIN, y, canvas.right(), y, 0.5, Canvas.FAINT));
  }

  /** Gives the height down to which the node's stem has been drawn. */
  private double drawSubtree(Subtree subtree) {
    double stemEnd = drawNode(subtree) + DOT_RADIUS;
    for (Subtree child : selection.shownUnder(subtree)) {
      stemEnd = drawTwig(subtree.level(), stemEnd, canvas.bottom() + height(child) / 2);
      drawSubtree(child);
    }
    return stemEnd;
  }

  private double drawTwig(int parentLevel, double stemEnd, double y) {
    double x = dotX(parentLevel);
    canvas.add(new Mark.Line(x, stemEnd, x, y + 0.25, 0.5, Canvas.FAINT));
    canvas.add(new Mark.Line(x, y, dotX(parentLevel + 1), y, 0.5, Canvas.FAINT));
    return y;
  }

  private double drawNode(Subtree subtree) {
    Node node = subtree.node();
    double y = canvas.band(height(subtree));
    int ink = node.status() == Node.Status.OK ? INK : SOFT;
    canvas.add(new Mark.Dot(dotX(subtree.level()), y, DOT_RADIUS, colour(subtree)));
    canvas.lines(name(subtree), nameStart(subtree.level()), y, font(subtree), ink);
    canvas.text(kv(node), kvEnd, y, Anchor.END, PLAIN, SOFT);
    canvas.text(weight(node), weightEnd, y, Anchor.END, PLAIN, SOFT);
    canvas.text(adds(node), addsEnd, y, Anchor.END, PLAIN, ink);
    if (node.status() == Node.Status.OK) {
      drawBar(node.contribution(), y, colour(subtree));
    } else {
      canvas.text(node.status().label(), addsEnd + GUTTER / 2, y, Anchor.START, SMALL, SOFT);
    }
    return y;
  }

  private void drawRest(double stemEnd) {
    double y = drawTwig(0, stemEnd, canvas.band(LINE_HEIGHT + ROW_PADDING));
    canvas.text(Numbers.count(selection.rest().size(), "other node"), nameStart(1), y, Anchor.START, PLAIN, SOFT);
    canvas.text(Numbers.rounded(selection.restAdds()), addsEnd, y, Anchor.END, PLAIN, INK);
    drawBar(selection.restAdds(), y, Canvas.FAINT);
  }

  private void drawBar(double adds, double y, int colour) {
    double start = addsEnd + GUTTER / 2;
    if (adds > 0) {
      canvas.add(
          new Mark.Box(start, y - BAR_HEIGHT / 2, (canvas.right() - start) * adds / longestBar, BAR_HEIGHT, colour));
    }
  }

  private void drawLegend() {
    List<Role> roles = shown.stream().map(Subtree::edge).filter(Objects::nonNull).map(Edge::role).distinct().sorted()
        .toList();
    double y = canvas.band(roles.isEmpty() ? 0 : LINE_HEIGHT + 1);
    double x = dotX(0);
    for (Role role : roles) {
      canvas.add(new Mark.Dot(x, y, DOT_RADIUS, Canvas.colour(role)));
      canvas.text(role.label(), x + DOT_TO_NAME, y, Anchor.START, SMALL, SOFT);
      x += DOT_TO_NAME + SMALL.width(role.label()) + 1.5 * GUTTER;
    }
  }

  private List<String> name(Subtree subtree) {
    return Canvas.wrap(subtree.node().title(), font(subtree), namesEnd - nameStart(subtree.level()), MAX_NAME_LINES);
  }

  private double height(Subtree subtree) {
    return name(subtree).size() * LINE_HEIGHT + ROW_PADDING;
  }

  private double columnWidth(String header, Function<Node, String> cell) {
    return GUTTER + Math.max(SMALL.width(header), Canvas.widest(shown.stream().map(Subtree::node).map(cell), PLAIN));
  }

  private static double nameStart(int level) {
    return dotX(level) + DOT_TO_NAME;
  }

  private static double dotX(int level) {
    return MARGIN + DOT_RADIUS + INDENT * Math.min(level, DEEPEST_INDENT);
  }

  private static Font font(Subtree subtree) {
    return subtree.level() == 0 ? BOLD : PLAIN;
  }

  private static int colour(Subtree subtree) {
    Edge edge = subtree.edge();
    return edge == null ? INK : subtree.node().status() == Node.Status.OK ? Canvas.colour(edge.role()) : Canvas.FAINT;
  }

  private static String kv(Node node) {
    return Summary.wasRead(node) ? Integer.toString(node.kv()) : "";
  }

  private static String weight(Node node) {
    return node.status() == Node.Status.OK ? Numbers.fixed(node.weight(), 2) : "";
  }

  private static String adds(Node node) {
    String adds = node.status() == Node.Status.OK ? Numbers.rounded(node.contribution()) : "";
    return node.aspect() == Node.Aspect.COMPONENT || adds.isEmpty() ? adds : "(" + adds + ")";
  }
}
