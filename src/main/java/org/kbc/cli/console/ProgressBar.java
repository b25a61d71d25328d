package org.kbc.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.kbc.common.Progress;
import org.kbc.export.TerminalText;

/** One line that shows how far work has come and how long is left. Quick work shows nothing. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(400);
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final int BAR_COLUMNS = 20;
  /** Totals above this are bytes or the like, and read better as a percentage. */
  private static final long LARGEST_COUNT = 99_999;

  private final PrintWriter terminal;
  private final IntSupplier measureColumns;
  private final LongSupplier nanoTime;
  private int columns = -1;
  private int columnsDrawn;
  private long nextDraw;
  private String task = "";
  private long taskStart;
  private long doneAtTaskStart;

  /** Draws nothing if {@code measureColumns}, which is asked once and only when there is need, gives 0. */
  ProgressBar(PrintWriter terminal, IntSupplier measureColumns, LongSupplier nanoTime) {
    this.terminal = terminal;
    this.measureColumns = measureColumns;
    this.nanoTime = nanoTime;
    this.nextDraw = nanoTime.getAsLong() + QUIET_NANOS;
  }

  /** A bar on stderr, silent unless that is a terminal. */
  public static ProgressBar onStderr() {
    return new ProgressBar(new PrintWriter(System.err, false, UTF_8), Terminals::stderrColumns, System::nanoTime);
  }

  @Override
  public synchronized void update(String task, long done, long total) {
    long now = nanoTime.getAsLong();
    if (!task.equals(this.task) || done < doneAtTaskStart) {
      this.task = task;
      taskStart = now;
      // Resumed work starts part-way, and what was done before says nothing of the pace.
      doneAtTaskStart = done;
    }
    if (now - nextDraw < 0) {
      return;
    }
    nextDraw = now + REDRAW_NANOS;
    if (columns < 0) {
      columns = measureColumns.getAsInt();
    }
    if (columns > 0) {
      draw(TerminalText.inert(task) + "  " + figures(done, total, now));
    }
  }

  /** Prints the message whether or not there is a terminal. */
  @Override
  public synchronized void notice(String message) {
    clear();
    Messages.say(terminal, message);
  }

  /** Starts on new work, which again shows nothing if it is quick. */
  public synchronized void restart() {
    task = "";
    nextDraw = nanoTime.getAsLong() + QUIET_NANOS;
  }

  /** Wipes the line so that something else can be printed. The next update draws it again. */
  public synchronized void clear() {
    if (columnsDrawn > 0) {
      terminal.print("\r" + " ".repeat(columnsDrawn) + "\r");
      terminal.flush();
      columnsDrawn = 0;
    }
  }

  @Override
  public synchronized void close() {
    clear();
    columns = 0;
  }

  private String figures(long done, long total, long now) {
    if (total <= 0) {
      return String.format(Locale.ROOT, "%,d", done);
    }
    double fraction = Math.max(0, Math.min(1, (double) done / total));
    int filled = (int) (fraction * BAR_COLUMNS);
    String figures = "[" + "#".repeat(filled) + "-".repeat(BAR_COLUMNS - filled) + "] "
        + (total > LARGEST_COUNT ? (int) (fraction * 100) + "%" : done + "/" + total);
    if (done <= doneAtTaskStart || done >= total) {
      return figures;
    }
    double secondsEach = (now - taskStart) / 1e9 / (done - doneAtTaskStart);
    return figures + "  " + roughly((long) Math.ceil(secondsEach * (total - done))) + " left";
  }

  private static String roughly(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    long minutes = seconds / 60;
    return minutes < 60 ? minutes + " min " + seconds % 60 + " s" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  private void draw(String line) {
    // A line that wraps cannot be drawn over.
    String fitted = line.substring(0, Math.min(line.length(), columns - 1));
    terminal.print("\r" + fitted + " ".repeat(Math.max(0, columnsDrawn - fitted.length())));
    terminal.flush();
    columnsDrawn = fitted.length();
  }
}
