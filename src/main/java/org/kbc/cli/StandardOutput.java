package org.kbc.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers why writing failed, which a {@link PrintWriter} keeps to itself. */
final class StandardOutput extends FilterOutputStream {
  private volatile @Nullable IOException fault;

  StandardOutput(OutputStream stream) {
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

  /** Why output was lost. A reader that has had enough, as {@code head} does, is no fault. */
  Optional<String> loss() {
    return Optional.ofNullable(fault).filter(e -> !ClosedPipe.caused(e)).map(e -> String.valueOf(e.getMessage()));
  }
}
