package org.kbc.common;

/** A failure that its message explains to a user in one line: the cause and, where there is one, the way out. */
public class KbcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public KbcException(String message) {
    super(message);
  }

  public KbcException(String message, Throwable cause) {
    super(message, cause);
  }
}
