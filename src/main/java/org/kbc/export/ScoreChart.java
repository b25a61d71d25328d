package org.kbc.export;

import static org.kbc.export.Canvas.BLUE;
import static org.kbc.export.Canvas.GUTTER;
import static org.kbc.export.Canvas.INK;
import static org.kbc.export.Canvas.LINE_HEIGHT;
import static org.kbc.export.Canvas.MARGIN;
import static org.kbc.export.Canvas.PLAIN;
import static org.kbc.export.Canvas.RULE;
import static org.kbc.export.Canvas.SMALL;
import static org.kbc.export.Canvas.SOFT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.kbc.export.drawing.Mark;
import org.kbc.export.drawing.Mark.Anchor;
import org.kbc.tree.Interval;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** Scores on one axis: a dot for each, and a line for its interval. */
public final class ScoreChart {
  /**
   * One score.
   *
   * @param interval null where it is not known
   * @param warned whether its result has warnings, which the chart marks
   */
  public record Row(String label, double score, @Nullable Interval interval, boolean warned) {
    public static Row of(Result result) {
      return of(result.entity(), result);
    }

    static Row of(String label, Result result) {
      return new Row(label, result.score(), result.interval(), !Summary.cautions(result).isEmpty());
    }

    private double highest() {
      return interval == null ? score : Math.max(score, interval.high());
    }

    private String range() {
      return interval == null ? "" : Summary.bracketed(interval);
    }
  }

  private static final double WIDEST_LABELS = 0.33;
  private static final int MAX_LABEL_LINES = 3;
  private static final double ROW_PADDING = 5;
  private static final double LEAST_TICK_GAP = 12;
  private static final String WARNED = "†";

  private final Canvas canvas;
  private final List<Row> rows;
  private final double labelWidth;
  private final double scoreEnd;
  private final double axisStart;
  private final double axisLength;
  private final double highest;

  private ScoreChart(List<Row> rows, Figure.Width width) {
    this.rows = rows;
    canvas = new Canvas(width);
    labelWidth = Math.min(WIDEST_LABELS * width.points(), Canvas.widest(rows.stream().map(Row::label), PLAIN));
    scoreEnd = canvas.right() - Canvas.widest(rows.stream().map(Row::range), SMALL) - SMALL.width(" ");
    axisStart = MARGIN + labelWidth + GUTTER + (rows.stream().anyMatch(Row::warned) ? PLAIN.width(WARNED) : 0);
    axisLength = scoreEnd - Canvas.widest(rows.stream().map(row -> Numbers.rounded(row.score())), PLAIN)
        - GUTTER - axisStart;
    highest = Math.max(1, rows.stream().mapToDouble(Row::highest).max().orElse(0));
  }

  /**
   * Draws the rows in the order given. About 40 fill a page.
   *
   * @param notes sentences to go below the chart, such as "The 30 highest of 200 scores."
   */
  public static Figure draw(
      List<Row> rows, List<String> notes, Settings settings, Provenance provenance, Figure.Width width) {
    ScoreChart chart = new ScoreChart(rows, width);
    chart.drawAxis();
    rows.forEach(chart::drawRow);
    chart.drawNotes(notes);
    return chart.canvas.finish("KBC scores", settings, provenance);
  }

  private void drawAxis() {
    canvas.text("KBC score", axisStart + axisLength / 2, canvas.band(11), Anchor.MIDDLE, Canvas.BOLD, INK);
    double numbers = canvas.band(10);
    double end = canvas.bottom() + rows.stream().mapToDouble(this::height).sum();
    double step = tickStep();
    for (int tick = 0; tick * step <= highest; tick++) {
      double x = x(tick * step);
      canvas.text(Numbers.brief(tick * step), x, numbers, Anchor.MIDDLE, SMALL, SOFT);
      canvas.add(new Mark.Line(x, canvas.bottom(), x, end, 0.5, tick == 0 ? Canvas.FAINT : RULE));
    }
  }

  /** The least of 1, 2 and 5 times a power of ten that keeps the numbers apart. */
  private double tickStep() {
    double gap = Math.max(LEAST_TICK_GAP + SMALL.width(Numbers.rounded(highest)), axisLength / 10);
    double least = highest * gap / axisLength;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5).map(step -> step * power).filter(step -> step >= least).min().orElse(10 * power);
  }

  private void drawRow(Row row) {
    double y = canvas.band(height(row));
    canvas.lines(label(row), MARGIN, y, PLAIN, INK);
    Interval interval = row.interval();
    if (interval != null) {
      canvas.add(new Mark.Line(x(interval.low()), y, x(interval.high()), y, 1.1, BLUE));
    }
    canvas.add(new Mark.Dot(x(row.score()), y, 2.4, BLUE));
    if (row.warned()) {
      canvas.add(new Mark.Dot(x(row.score()), y, 1.5, 0xffffff));
    }
    canvas.text(Numbers.rounded(row.score()), scoreEnd, y, Anchor.END, PLAIN, INK);
    canvas.text(row.range(), scoreEnd + SMALL.width(" "), y, Anchor.START, SMALL, SOFT);
  }

  private void drawNotes(List<String> notes) {
    List<String> sentences = new ArrayList<>(notes);
    if (rows.stream().anyMatch(row -> !row.range().isEmpty())) {
      sentences.add("Lines and brackets give the interval, from the 10th to the 90th percentile.");
    }
    if (rows.stream().anyMatch(Row::warned)) {
      sentences.add(WARNED + " Scored with warnings.");
    }
    canvas.band(4);
    canvas.paragraph(String.join(" ", sentences), SMALL, SOFT);
  }

  private List<String> label(Row row) {
    List<String> lines = new ArrayList<>(Canvas.wrap(row.label(), PLAIN, labelWidth, MAX_LABEL_LINES));
    if (row.warned()) {
      lines.add(lines.remove(lines.size() - 1) + WARNED);
    }
    return lines;
  }

  private double height(Row row) {
    return label(row).size() * LINE_HEIGHT + ROW_PADDING;
  }

  private double x(double score) {
    return axisStart + axisLength * score / highest;
  }
}
