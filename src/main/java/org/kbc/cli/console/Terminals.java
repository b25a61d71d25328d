package org.kbc.cli.console;

import java.io.IOException;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** Asks about one standard stream at a time, which {@link System#console} cannot. */
public final class Terminals {
  private Terminals() { }

  /** Whether the stream is a terminal. The first call loads a small native library. */
  @SuppressWarnings("SystemConsoleNull") // Only a guess, for platforms that the library does not serve.
  public static boolean isTerminal(SystemStream stream) {
    try {
      return TerminalProvider.load("jni").isSystemStream(stream);
    } catch (IOException | LinkageError noNativeSupport) {
      return System.console() != null;
    }
  }

  /** The columns of the terminal on stderr, or 0 where there is none that can redraw a line. */
  static int stderrColumns() {
    if ("dumb".equals(System.getenv("TERM")) || !isTerminal(SystemStream.Error)) {
      return 0;
    }
    try {
      int columns = TerminalProvider.load("jni").systemStreamWidth(SystemStream.Error);
      return columns > 0 ? columns : 80;
    } catch (IOException | LinkageError noNativeSupport) {
      return 80;
    }
  }
}
