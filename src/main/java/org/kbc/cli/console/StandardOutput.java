package org.kbc.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers why writing failed, which a {@link PrintWriter} keeps to itself. */
public final class StandardOutput extends FilterOutputStream {
  private volatile @Nullable IOException fault;

  /** Prints UTF-8, and can pass on the bytes of an image. */
  public final class Printer extends PrintWriter {
    private Printer() {
      super(StandardOutput.this, true, UTF_8);
    }

    void writeBytes(byte[] bytes) {
      flush();
      try {
        StandardOutput.this.write(bytes);
      } catch (IOException remembered) {
        setError();
      }
    }
  }

  public StandardOutput(OutputStream stream) {
    super(stream);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      fault = e;
      throw e;
    }
  }

  public Printer printer() {
    return new Printer();
  }

  /** Why output was lost. A reader that has had enough, as {@code head} does, is no fault. */
  public Optional<String> loss() {
    return Optional.ofNullable(fault).filter(e -> !ClosedPipe.caused(e)).map(e -> String.valueOf(e.getMessage()));
  }
}
