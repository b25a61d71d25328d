package org.kbc.cli.console;

import java.io.IOException;
import java.util.OptionalInt;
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
    return columns(SystemStream.Error).orElse(80);
  }

  /** The width that the variable COLUMNS asks for, as POSIX has it, or else that of the terminal on stdout. */
  static OptionalInt stdoutColumns() {
    String asked = System.getenv("COLUMNS");
    if (asked != null && asked.matches("[1-9][0-9]{0,4}")) {
      return OptionalInt.of(Integer.parseInt(asked));
    }
    return isTerminal(SystemStream.Output) ? columns(SystemStream.Output) : OptionalInt.empty();
  }

  private static OptionalInt columns(SystemStream terminal) {
    try {
      int columns = TerminalProvider.load("jni").systemStreamWidth(terminal);
      return columns > 0 ? OptionalInt.of(columns) : OptionalInt.empty();
    } catch (IOException | LinkageError noNativeSupport) {
      return OptionalInt.empty();
    }
  }
}
