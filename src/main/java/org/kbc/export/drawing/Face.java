package org.kbc.export.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * A weight of Liberation Sans, which has the widths of Arial and Helvetica. FontBox reads it, because Java's own fonts
 * do not start on a machine that has none installed, even for a font that is handed to them.
 */
final class Face {
  static final Face REGULAR = new Face("Regular");
  static final Face BOLD = new Face("Bold");

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double unitsPerEm;

  private Face(String weight) {
    String name = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-" + weight + ".ttf";
    try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(name), name)) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      glyphs = font.getUnicodeCmapLookup();
      unitsPerEm = font.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean lacks(int codePoint) {
    return glyphs.getGlyphId(codePoint) == 0;
  }

  /** In ems. */
  double width(String text) {
    return text.codePoints().mapToDouble(this::advance).sum() / unitsPerEm;
  }

  /** The letters' outlines in ems, from the start of the baseline, with y downwards. */
  synchronized Shape outline(String text) {
    Path2D outline = new Path2D.Double();
    AffineTransform pen = AffineTransform.getScaleInstance(1 / unitsPerEm, -1 / unitsPerEm);
    try {
      for (int codePoint : text.codePoints().toArray()) {
        GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(codePoint));
        if (glyph != null) {
          outline.append(glyph.getPath().getPathIterator(pen), false);
        }
        pen.translate(advance(codePoint), 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return outline;
  }

  /** A viewer of SVG takes a missing character from another font, where it is seldom wider than an em. */
  private double advance(int codePoint) {
    try {
      return lacks(codePoint) ? unitsPerEm : font.getAdvanceWidth(glyphs.getGlyphId(codePoint));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
