package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.kbc.common.AtomicBytes;
import org.kbc.export.drawing.Drawing;

/** A picture for a paper, at its size in print. Drawing it takes no other program and no installed font. */
public final class Figure {
  /** The usual widths in a journal. The type has the same size in both. */
  public enum Width {
    COLUMN(85), PAGE(170);

    private final int millimetres;

    Width(int millimetres) {
      this.millimetres = millimetres;
    }

    double points() {
      return millimetres * 72 / 25.4;
    }
  }

  private final Drawing drawing;

  Figure(Drawing drawing) {
    this.drawing = drawing;
  }

  /** The SVG document. */
  public String svg() {
    return drawing.svg();
  }

  /** The whole file. */
  public byte[] bytes(ImageFormat format) {
    return switch (format) {
      case SVG -> svg().getBytes(UTF_8);
      case PNG -> drawing.png();
    };
  }

  /** Writes the file all at once or not at all, as {@link AtomicFile} does. */
  public void save(Path file, ImageFormat format) {
    byte[] bytes = bytes(format);
    AtomicBytes.write(file, out -> out.write(bytes));
  }

  /** The characters that a PNG shows as boxes, since the font has only Latin, Greek, Cyrillic and Hebrew. */
  public String missingCharacters() {
    return drawing.missingCharacters();
  }
}
