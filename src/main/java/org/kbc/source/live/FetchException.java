package org.kbc.source.live;

/** A request that came to nothing. The message says why, as a phrase that can follow the wiki's name. */
final class FetchException extends Exception {
  private static final long serialVersionUID = 1L;

  /** What to make of it. */
  enum Verdict {
    /** It may pass: try again. */
    PASSING,
    /** The server is overloaded: try again after a longer wait. */
    BUSY,
    /** Asking again now would change nothing. */
    LASTING,
    /** What was asked for is there, but over a limit of size. */
    TOO_LARGE
  }

  private final Verdict verdict;

  FetchException(Verdict verdict, String reason) {
    super(reason);
    this.verdict = verdict;
  }

  static FetchException passing(String reason) {
    return new FetchException(Verdict.PASSING, reason);
  }

  static FetchException lasting(String reason) {
    return new FetchException(Verdict.LASTING, reason);
  }

  Verdict verdict() {
    return verdict;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
