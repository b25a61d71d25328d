package org.kbc.cli.console;

/** What the process tells the shell. */
public final class ExitStatus {
  public static final int DONE = 0;
  static final int FAILED = 1;
  /** Bad usage or input, a missing or ambiguous root included. */
  public static final int BAD_INPUT = 2;
  /** There is a result, but a fetch failed, a limit cut the tree, or some entities of a list have no score. */
  public static final int PARTIAL = 3;
  /** What shells report for a process that Ctrl-C ended. */
  static final int CANCELLED = 130;

  private ExitStatus() { }

  /** The status of a run that gave a result. */
  public static int of(boolean complete) {
    return complete ? DONE : PARTIAL;
  }
}
