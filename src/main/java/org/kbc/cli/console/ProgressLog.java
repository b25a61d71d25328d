package org.kbc.cli.console;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.kbc.common.Progress;

/** Progress as a line a minute, for work of days whose messages go to a file. */
public final class ProgressLog implements Progress {
  private static final long INTERVAL_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final PrintWriter err;
  private final LongSupplier nanoTime;
  private long lastLine;

  public ProgressLog(PrintWriter err, LongSupplier nanoTime) {
    this.err = err;
    this.nanoTime = nanoTime;
    this.lastLine = nanoTime.getAsLong();
  }

  @Override
  public synchronized void update(String task, long done, long total) {
    long now = nanoTime.getAsLong();
    if (total > 0 && now - lastLine >= INTERVAL_NANOS) {
      lastLine = now;
      Messages.say(err, String.format(Locale.ROOT, "%s: %.1f%%", task, 100.0 * done / total));
    }
  }

  @Override
  public synchronized void notice(String message) {
    Messages.say(err, message);
  }
}
