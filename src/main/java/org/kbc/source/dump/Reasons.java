package org.kbc.source.dump;

import java.util.Objects;

/** Fits the message of a library's exception into a sentence of ours. */
final class Reasons {
  private Reasons() { }

  /** The first line, without its full stop. Only an unexpected end of input comes with no message. */
  static String of(Exception cause) {
    String message = Objects.toString(cause.getMessage(), "it ends too early");
    return message.lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }
}
