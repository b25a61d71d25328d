package org.kbc.source.live;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.kbc.common.Cancellation;
import org.kbc.common.KbcException;

/**
 * Spaces the starts of requests to one server, among all processes that share a small file. The file is locked only
 * while it is read and written, never during a wait, so a process that is killed or suspended holds nobody up.
 */
final class Pacer {
  /** A longer pause is obeyed by failing rather than by waiting. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
  private static final Duration LONGEST_PAUSE = Duration.ofDays(1);
  /** Requests take unequal times to arrive; the margin keeps the server from seeing a shorter gap than the delay. */
  private static final double MARGIN = 1.02;
  /** File locks belong to the process, so its threads must take turns by other means. */
  private static final Object IN_THIS_PROCESS = new Object();

  private final Path file;
  private final long gapMillis;
  private final Clock clock;

  Pacer(Path file, Duration delay, Clock clock) {
    this.file = file;
    this.gapMillis = (long) Math.ceil(delay.toNanos() * MARGIN / 1e6);
    this.clock = clock;
  }

  /** Waits until a request could start, without claiming the turn. */
  void awaitTurn() throws FetchException, InterruptedException {
    Pace pace = update(UnaryOperator.identity());
    long pause = pace.pausedUntil - pace.now;
    if (pause > LONGEST_WAIT.toMillis()) {
      throw FetchException.lasting("asks for no requests in the next " + (pause + 59_999) / 60_000 + " minutes");
    }
    Thread.sleep(waitOf(pace));
  }

  /** Waits until a request may start, and records that one does. */
  void takeTurn() throws InterruptedException {
    for (long wait = tryTurn(); wait > 0; wait = tryTurn()) {
      Thread.sleep(wait);
    }
  }

  /** Takes the turn and gives 0, or gives the milliseconds to wait for it. */
  long tryTurn() {
    return waitOf(update(pace -> waitOf(pace) > 0 ? pace : new Pace(pace.now, pace.now, pace.pausedUntil)));
  }

  /** Keeps every process from starting a request for this long. */
  void pause(Duration length) {
    long millis = Math.min(length.toMillis(), LONGEST_PAUSE.toMillis());
    update(pace -> new Pace(pace.now, pace.lastStart, Math.max(pace.pausedUntil, pace.now + millis)));
  }

  private long waitOf(Pace pace) {
    return Math.max(0, Math.max(pace.lastStart + gapMillis, pace.pausedUntil) - pace.now);
  }

  /** Changes the shared state atomically, and gives it as it was before. */
  @SuppressWarnings("try")
  private Pace update(UnaryOperator<Pace> change) {
    synchronized (IN_THIS_PROCESS) {
      try {
        Files.createDirectories(file.getParent());
        try (RandomAccessFile shared = new RandomAccessFile(file.toFile(), "rw");
            FileLock unused = shared.getChannel().lock()) {
          Pace before = read(shared);
          Pace after = change.apply(before);
          shared.seek(0);
          shared.write(ByteBuffer.allocate(Pace.BYTES).putLong(after.lastStart).putLong(after.pausedUntil).array());
          return before;
        }
      } catch (IOException e) {
        Cancellation.check();
        throw new KbcException("cannot write " + file + " (" + e.getMessage()
            + "): make room or mend its permissions, or name another folder with `cache`", e);
      }
    }
  }

  /** Times that cannot be true, since the clock was set back or the file is damaged, hold nobody up for long. */
  private Pace read(RandomAccessFile shared) throws IOException {
    byte[] bytes = new byte[Pace.BYTES];
    ByteBuffer times = ByteBuffer.wrap(shared.read(bytes) == Pace.BYTES ? bytes : new byte[Pace.BYTES]);
    long now = clock.millis();
    long lastStart = Math.max(0, Math.min(times.getLong(), now));
    long pausedUntil = times.getLong();
    return new Pace(now, lastStart, pausedUntil > now + LONGEST_PAUSE.toMillis() ? 0 : pausedUntil);
  }

  /** The shared state as seen at {@code now}, all in milliseconds of the epoch. */
  private record Pace(long now, long lastStart, long pausedUntil) {
    static final int BYTES = 2 * Long.BYTES;
  }
}
