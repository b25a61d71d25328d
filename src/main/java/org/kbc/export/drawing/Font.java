package org.kbc.export.drawing;

import java.util.ArrayList;
import java.util.List;

/** The figures' typeface at a size, in points. It measures text alike on every machine. */
public record Font(double size, boolean bold) {
  public double width(String text) {
    return size * face().width(text);
  }

  /** The text in lines that fit the width, broken between words where it can be. An ellipsis ends what is cut. */
  public List<String> wrap(String text, double width, int maxLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (lines.size() < maxLines - 1 && width(rest) > width) {
      int end = fittingLength(rest, width);
      int space = rest.lastIndexOf(' ', end);
      lines.add(rest.substring(0, space > 0 ? space : end));
      rest = rest.substring(space > 0 ? space : end).strip();
    }
    lines.add(width(rest) <= width ? rest : rest.substring(0, fittingLength(rest, width - width("…"))).strip() + "…");
    return lines;
  }

  /** How many chars fit, counting one character even if none does. */
  private int fittingLength(String text, double width) {
    int end = 0;
    for (double used = 0; end < text.length();) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next));
      if (used > width && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }

  Face face() {
    return bold ? Face.BOLD : Face.REGULAR;
  }
}
