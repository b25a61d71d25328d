package org.kbc.cli.console;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.export.TerminalText;
import org.kbc.tree.Result;
import org.kbc.tree.UnusedOverrides;

/** What the program says beside its results: always one line, and inert. */
public final class Messages {
  private Messages() { }

  public static void say(PrintWriter err, @Nullable String message) {
    err.println("kbc: " + TerminalText.inert(Flags.in(String.valueOf(message))));
    err.flush();
  }

  /** Says if some overrides concerned none of the results, which a misspelt title would cause. */
  public static void noteUnusedOverrides(List<Result> results, PrintWriter err) {
    UnusedOverrides unused = new UnusedOverrides();
    results.forEach(unused::add);
    unused.message().ifPresent(message -> say(err, message));
  }

  public static void warn(Result result, PrintWriter err) {
    result.warnings().forEach(warning -> say(err, "warning: " + warning));
  }
}
