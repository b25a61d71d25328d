package org.kbc.export;

/** A form in which results can be saved: as a document or as an image. */
public sealed interface FileFormat permits Format, ImageFormat {
  /** The usual ending of a file's name, without the dot. */
  String extension();

  /** The name that users see and type. */
  String label();
}
