package org.kbc.common;

import java.util.concurrent.CancellationException;

/** Long work is cancelled by interrupting its thread, and looks for that between steps. */
public final class Cancellation {
  private Cancellation() { }

  /** Throws {@link CancellationException} if this thread was interrupted, and leaves its flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("cancelled");
    }
  }
}
