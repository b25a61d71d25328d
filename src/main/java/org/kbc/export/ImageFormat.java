package org.kbc.export;

import java.util.Locale;

/** The forms in which a {@link Figure} can be saved. */
public enum ImageFormat implements FileFormat {
  /** Sharp at any size, and its text can be edited. */
  SVG,
  /** At 300 dots an inch. */
  PNG;

  @Override
  public String extension() {
    return label();
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
