package org.kbc.source.dump;

import java.io.IOException;

/** The input is intact but of another format. */
class NotADumpException extends IOException {
  private static final long serialVersionUID = 1L;

  NotADumpException(String reason) {
    super(reason);
  }
}
