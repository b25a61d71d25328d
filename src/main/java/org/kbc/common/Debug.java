package org.kbc.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;

/** Shows where an error arose, to those who ask by the environment variable {@code KBC_DEBUG}. Internal. */
public final class Debug {
  private Debug() { }

  /** For an error that is not thrown on, and so reaches no front end. */
  public static void trace(Throwable error) {
    trace(error, new PrintWriter(System.err, true, UTF_8));
  }

  public static void trace(Throwable error, PrintWriter err) {
    if (System.getenv("KBC_DEBUG") != null) {
      error.printStackTrace(err);
      err.flush();
    }
  }
}
