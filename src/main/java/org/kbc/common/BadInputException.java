package org.kbc.common;

/** A failure that the user mends by changing what they typed or supplied. The command line exits with status 2. */
public class BadInputException extends KbcException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
