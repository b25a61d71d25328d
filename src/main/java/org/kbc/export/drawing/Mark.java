package org.kbc.export.drawing;

/** One thing on a drawing. Lengths are in points from the top left corner, and colours are 0xRRGGBB. */
public sealed interface Mark {
  int colour();

  record Line(double x1, double y1, double x2, double y2, double thickness, int colour) implements Mark { }

  record Box(double x, double y, double width, double height, int colour) implements Mark { }

  record Dot(double x, double y, double radius, int colour) implements Mark { }

  /** One line of text, whose baseline is at {@code y}. */
  record Text(String text, double x, double y, Anchor anchor, Font font, int colour) implements Mark { }

  /** The part of a text that stands at its {@code x}, named as in SVG. */
  enum Anchor { START, MIDDLE, END }
}
