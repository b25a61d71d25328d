package org.kbc.cli.option;

import org.kbc.common.BadInputException;
import picocli.CommandLine.Option;

/** How many threads a command that works through a whole source may use. */
public final class ThreadOptions {
  private static final int MAX_THREADS = 1024;

  @Option(names = "--threads", paramLabel = "N", description = "How many to use. Default: one a core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  public int count() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }
}
