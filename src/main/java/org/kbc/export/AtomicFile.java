package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.kbc.common.AtomicBytes;
import org.kbc.common.KbcException;

/** Writes a UTF-8 file so that, whatever goes wrong, it holds either all of its old content or all of the new. */
public final class AtomicFile {
  /** Text that is written piece by piece. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() { }

  /** Writes the text, as {@link #write(Path, Content)} does. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /**
   * Creates or replaces the file, and any folders above it. A symbolic link is followed and kept.
   *
   * @throws KbcException if it cannot be written; the message names the file and the cause
   */
  public static void write(Path file, Content content) {
    AtomicBytes.write(file, bytes -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
      content.writeTo(out);
      out.flush();
    });
  }
}
