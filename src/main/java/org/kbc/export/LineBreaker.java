package org.kbc.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Fits text to a width, in whatever unit the ruler measures: a terminal's columns or a figure's points. */
record LineBreaker(ToDoubleFunction<String> ruler) {
  static final LineBreaker TERMINAL = new LineBreaker(TerminalText::width);

  /** The text, ended early by an ellipsis if it is too wide. */
  String shorten(String text, double width) {
    return ruler.applyAsDouble(text) <= width ? text
        : text.substring(0, fittingLength(text, width - ruler.applyAsDouble("…"))).stripTrailing() + "…";
  }

  /** The text in lines, of which the last is shortened if more would be needed. */
  List<String> wrap(String text, double width, int maxLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (lines.size() < maxLines - 1 && ruler.applyAsDouble(rest) > width) {
      int end = lineEnd(rest, fittingLength(rest, width));
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(shorten(rest, width));
    return lines;
  }

  /** After a clause if one ends late in the line, or else after a word if one ends at all. */
  private static int lineEnd(String text, int fitting) {
    int clause = Stream.of(", ", "; ", ". ").mapToInt(stop -> text.lastIndexOf(stop, fitting - 1) + 1).max().orElse(0);
    int word = text.lastIndexOf(' ', fitting);
    return clause > fitting / 2 ? clause : word > 0 ? word : fitting;
  }

  /** How many chars fit, counting one character even if none does. */
  private int fittingLength(String text, double width) {
    int end = 0;
    for (double used = 0; end < text.length();) {
      int next = text.offsetByCodePoints(end, 1);
      used += ruler.applyAsDouble(text.substring(end, next));
      if (used > width && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }
}
