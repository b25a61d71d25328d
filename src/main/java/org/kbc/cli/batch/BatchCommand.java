package org.kbc.cli.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.batch.BatchRun;
import org.kbc.batch.BatchSummary;
import org.kbc.batch.KbcScorer;
import org.kbc.batch.list.EntityList;
import org.kbc.batch.list.ListOptions;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.common.BadInputException;
import org.kbc.export.Format;
import org.kbc.tree.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores a list. */
@Command(
    name = "batch",
    description = {
        "Score a list of things into a folder: scores.csv, a tree for each, and an index page.",
        "After a stop of any kind, the same command carries on."},
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc batch data/lists/sample.csv --out results --source sample",
        "  kbc batch survey.xlsx --column Product --out results --contact you@example.org",
        "  echo Toaster | kbc batch - --out results --source sample --format json,graphml"})
public final class BatchCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "FILE",
      description = "Titles or URLs, as plain lines, CSV, TSV or .xlsx; - for standard input.")
  private Path file;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
  private Path folder;

  @Option(names = "--format", paramLabel = "FORMAT", split = ",", converter = Choice.Formats.class,
      completionCandidates = Choice.Formats.class, defaultValue = "json,html",
      description = "Of each tree, any of ${COMPLETION-CANDIDATES}. Default: json,html.")
  private List<Format> formats;

  @Option(names = "--column", paramLabel = "COLUMN", description = "The header or number of the column of titles.")
  private String column = "";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet that holds the list.")
  private String sheet = "";

  @Option(names = "--lines", description = "Take every line as one title, with no header and no columns.")
  private boolean lines;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() {
    if (formats.isEmpty()) {
      throw new BadInputException("--format needs at least one format");
    }
    Kbc.Builder builder = options.builder();
    Settings settings = builder.settings();
    BatchSummary summary;
    try (ProgressBar bar = ProgressBar.onStderr();
        Pipeline pipeline = builder.progress(bar).pipeline();
        EntityList list = readList()) {
      list.notes().forEach(this::say);
      summary = run(list, new KbcScorer(pipeline, settings), bar);
      bar.clear();
      if (pipeline.provenance().illustrative()) {
        say("the sample's text and references are illustrative, and so are its scores");
      }
    }
    summarise(summary);
    return ExitStatus.of(summary.complete());
  }

  private EntityList readList() {
    ListOptions layout = new ListOptions(column, sheet, lines);
    return file.toString().equals("-")
        ? EntityList.read(System.in, "standard input", layout) : EntityList.read(file, layout);
  }

  private BatchSummary run(EntityList list, KbcScorer scorer, ProgressBar bar) {
    // The folder is safe at every moment, so Ctrl-C needs no more than a word.
    Thread farewell = new Thread(() -> {
      bar.close();
      say("stopped; the same command carries on from here");
    });
    Runtime.getRuntime().addShutdownHook(farewell);
    try {
      return BatchRun.run(list, scorer, folder, formats, bar, (input, status, reason) -> {
        bar.clear();
        say(input + ": " + status.label() + ": " + reason);
      });
    } finally {
      withdraw(farewell);
    }
  }

  private static boolean withdraw(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyStopping) {
      return false;
    }
  }

  private void summarise(BatchSummary summary) {
    String counts = summary.rows().entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey().label()).collect(Collectors.joining(", "));
    say(counts + " (" + summary.attempts() + " worked on in this run); see " + folder.resolve("scores.csv") + " and "
        + folder.resolve("index.html"));
    if (summary.retriable() > 0) {
      say(summary.retriable() + " fell short for a cause that may pass; the same command tries those again");
    }
  }

  private void say(String message) {
    Messages.say(spec.commandLine().getErr(), message);
  }
}
