package org.kbc.export.drawing;

/** The figures' typeface at a size, in points. It measures text alike on every machine. */
public record Font(double size, boolean bold) {
  public double width(String text) {
    return size * face().width(text);
  }

  Face face() {
    return bold ? Face.BOLD : Face.REGULAR;
  }
}
