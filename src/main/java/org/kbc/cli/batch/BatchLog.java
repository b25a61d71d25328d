package org.kbc.cli.batch;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.kbc.batch.BatchRun;
import org.kbc.batch.BatchSummary;
import org.kbc.batch.RowStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;

/** Tells the user how a batch goes, and how it ended. */
record BatchLog(PrintWriter err, ProgressBar bar) implements BatchRun.Listener {
  @Override
  public void incomplete(String input, RowStatus status, String reason) {
    note(input + ": " + status.label() + ": " + reason);
  }

  @Override
  public void note(String message) {
    bar.clear();
    Messages.say(err, message);
  }

  void summarise(BatchSummary summary, Path folder, boolean rescored) {
    summary.warnings().forEach(this::warn);
    summary.mixWarning().ifPresent(mix -> note("warning: " + mix + "; --rescore works them all out again"));
    String counts = summary.rows().entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey().label()).collect(Collectors.joining(", "));
    String warned = summary.warned() == 0 ? "" : "; " + summary.warned() + " with warnings";
    note(counts + " (" + summary.attempts() + " worked on in this run)" + warned + "; see "
        + folder.resolve("scores.csv") + " and " + folder.resolve("index.html"));
    if (summary.retriable() > 0) {
      note(summary.retriable() + " failed in whole or in part, and will be retried by the same command"
          + (rescored ? " without --rescore" : ""));
    }
  }

  private void warn(BatchSummary.Warning warning) {
    String subject = warning.text().startsWith(warning.entity()) ? "" : warning.entity() + ": ";
    String others = warning.rows() == 1 ? "" : " (" + warning.rows() + " rows have such a warning)";
    note("warning: " + subject + warning.text() + others);
  }
}
