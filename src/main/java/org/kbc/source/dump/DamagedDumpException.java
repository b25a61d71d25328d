package org.kbc.source.dump;

import org.kbc.common.KbcException;

/** A dump is truncated or corrupt. The message names the file and says how many pages were read. */
public final class DamagedDumpException extends KbcException {
  private static final long serialVersionUID = 1L;

  DamagedDumpException(String message, Throwable cause) {
    super(message, cause);
  }
}
