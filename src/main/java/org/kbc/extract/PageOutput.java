package org.kbc.extract;

import java.io.IOException;

/** Where the pages of an extract go. */
@FunctionalInterface
public interface PageOutput {
  /** Takes one whole page. */
  void write(byte[] page) throws IOException;
}
