package org.kbc.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.component.Role;
import org.kbc.export.drawing.Drawing;
import org.kbc.export.drawing.Font;
import org.kbc.export.drawing.Mark;
import org.kbc.export.drawing.Mark.Anchor;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/** A figure that is being drawn from the top down, in the style that all of them share. Lengths are in points. */
final class Canvas {
  static final Font PLAIN = new Font(8, false);
  static final Font BOLD = new Font(8, true);
  static final Font SMALL = new Font(7, false);
  static final int INK = 0x1c2330;
  static final int SOFT = 0x5f6877;
  static final int FAINT = 0x9aa1ad;
  static final int RULE = 0xdfe2e7;
  static final int BLUE = 0x2563eb;
  static final double MARGIN = 3;
  static final double LINE_HEIGHT = 9;
  static final double GUTTER = 7;

  /** From the middle of a line to its baseline, in ems. */
  private static final double HALF_CAPITAL = 0.35;
  private static final int MAX_NOTE_LINES = 6;

  private final double width;
  private final List<Mark> marks = new ArrayList<>();
  private double bottom = MARGIN;

  Canvas(Figure.Width width) {
    this.width = width.points();
  }

  double right() {
    return width - MARGIN;
  }

  /** Where the next band will start. */
  double bottom() {
    return bottom;
  }

  /** Takes a band of this height below all others, and gives its middle. */
  double band(double height) {
    bottom += height;
    return bottom - height / 2;
  }

  void add(Mark mark) {
    marks.add(mark);
  }

  /** Writes a line whose middle is at {@code y}. */
  void text(String text, double x, double y, Anchor anchor, Font font, int colour) {
    if (!text.isEmpty()) {
      add(new Mark.Text(TerminalText.inert(text), x, y + HALF_CAPITAL * font.size(), anchor, font, colour));
    }
  }

  /** Writes lines whose middle, taken together, is at {@code y}. */
  void lines(List<String> lines, double x, double y, Font font, int colour) {
    for (int line = 0; line < lines.size(); line++) {
      text(lines.get(line), x, y + (line - (lines.size() - 1) / 2.0) * LINE_HEIGHT, Anchor.START, font, colour);
    }
  }

  /** Writes a paragraph across the figure, in a band of its own. */
  void paragraph(String text, Font font, int colour) {
    List<String> lines = wrap(text, font, right() - MARGIN, MAX_NOTE_LINES);
    lines(lines, MARGIN, band(lines.size() * LINE_HEIGHT), font, colour);
  }

  /** Ends the figure. Its origin goes into the file unseen, since a paper gives that in its caption. */
  Figure finish(String title, Settings settings, Provenance provenance) {
    if (provenance.illustrative()) {
      paragraph(Origin.ILLUSTRATIVE, SMALL, SOFT);
    }
    String origin = Origin.facts(Origin.describe(settings), provenance).entrySet().stream()
        .map(fact -> fact.getKey() + ": " + fact.getValue() + ".").collect(Collectors.joining(" "));
    return new Figure(
        new Drawing(width, bottom + MARGIN, TerminalText.inert(title), TerminalText.inert(origin), marks));
  }

  /** The same as in the report. */
  static int colour(Role role) {
    return switch (role) {
      case PART -> BLUE;
      case MATERIAL -> 0xc2610c;
      case ASSEMBLY -> 0x0f8a6c;
      case RESEARCH -> 0xa23bb8;
    };
  }

  static List<String> wrap(String text, Font font, double width, int maxLines) {
    return new LineBreaker(font::width).wrap(TerminalText.inert(text), width, maxLines);
  }

  static double widest(Stream<String> texts, Font font) {
    return texts.mapToDouble(font::width).max().orElse(0);
  }
}
