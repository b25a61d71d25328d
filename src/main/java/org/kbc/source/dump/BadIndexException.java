package org.kbc.source.dump;

import java.io.IOException;

/** A multistream index is damaged, or does not describe the dump beside it. */
final class BadIndexException extends IOException {
  private static final long serialVersionUID = 1L;

  BadIndexException(String reason) {
    super(reason);
  }

  BadIndexException(IOException cause) {
    super("the index is damaged: " + Reasons.of(cause), cause);
  }
}
