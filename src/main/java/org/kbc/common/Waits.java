package org.kbc.common;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;

/** Waits that an interrupt ends the way {@link Cancellation} ends other work. */
public final class Waits {
  private Waits() { }

  /** Takes the lock, unless this thread is interrupted first. */
  public static void lock(Lock lock) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      throw cancelled(e);
    }
  }

  /** What to throw for an interrupted wait. Sets the thread's flag again. */
  public static CancellationException cancelled(InterruptedException cause) {
    Thread.currentThread().interrupt();
    CancellationException cancelled = new CancellationException("cancelled");
    cancelled.initCause(cause);
    return cancelled;
  }
}
