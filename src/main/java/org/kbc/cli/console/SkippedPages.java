package org.kbc.cli.console;

import java.io.PrintWriter;

/** Names the first pages that a long run cannot read, without flooding the terminal with the rest. */
public final class SkippedPages {
  private static final int MOST_NAMED = 20;

  private final PrintWriter err;
  private final ProgressBar bar;
  private int said;

  public SkippedPages(PrintWriter err, ProgressBar bar) {
    this.err = err;
    this.bar = bar;
  }

  public void warn(String name, String reason) {
    if (said <= MOST_NAMED) {
      bar.clear();
      Messages.say(err,
          said++ < MOST_NAMED ? "skipped " + name + ": " + reason : "further unreadable pages are only counted");
    }
  }
}
