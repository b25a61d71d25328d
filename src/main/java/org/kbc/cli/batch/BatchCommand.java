package org.kbc.cli.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.kbc.Kbc;
import org.kbc.batch.BatchOptions;
import org.kbc.batch.BatchRun;
import org.kbc.batch.BatchSummary;
import org.kbc.batch.KbcScorer;
import org.kbc.batch.list.EntityList;
import org.kbc.batch.list.ListOptions;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.PresentationOptions;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.common.BadInputException;
import org.kbc.export.FileFormat;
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
        "Score a list of things into a folder: scores.csv, a tree for each, a chart and an index page.",
        "After a stop of any kind, the same command carries on."},
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc batch data/lists/sample.csv --out results --source sample",
        "  kbc batch survey.xlsx --column Product --out results --contact you@example.org",
        "  kbc batch data/lists/sample.csv --out results --source sample --depth 3 --rescore",
        "  echo Toaster | kbc batch - --out results --source sample --format json,graphml"})
public final class BatchCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "FILE",
      description = "Titles or URLs, as plain lines, CSV, TSV or .xlsx; - for standard input.")
  private Path file;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
  private Path folder;

  @Option(names = "--format", paramLabel = "FORMAT", split = ",", converter = Choice.TreeFormats.class,
      completionCandidates = Choice.TreeFormats.class, defaultValue = "json,html",
      description = "Of each tree, any of ${COMPLETION-CANDIDATES}. Default: json,html.")
  private List<FileFormat> formats;

  @Option(names = "--column", paramLabel = "COLUMN", description = "The header or number of the column of titles.")
  private String column = "";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet that holds the list.")
  private String sheet = "";

  @Option(names = "--lines", description = "Take every line as one title, with no header and no columns.")
  private boolean lines;

  @Option(names = "--rescore",
      description = "Work the folder out again, as under new settings or corrections. The previous table is kept.")
  private boolean rescore;

  @Mixin
  private PresentationOptions shown;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() {
    if (formats.isEmpty()) {
      throw new BadInputException("--format needs at least one format");
    }
    try (ProgressBar bar = ProgressBar.onStderr();
        Kbc kbc = options.builder().progress(bar).build();
        EntityList list = readList()) {
      BatchLog log = new BatchLog(spec.commandLine().getErr(), bar);
      list.notes().forEach(log::note);
      boolean bundledModel = !spec.commandLine().getParseResult().hasMatchedOption("--model");
      BatchSummary summary = run(list, new KbcScorer(kbc, bundledModel), bar, log);
      if (kbc.isIllustrative()) {
        log.note("the sample's text and references are illustrative, and so are its scores");
      }
      log.summarise(summary, folder, rescore);
      return ExitStatus.of(summary.complete());
    }
  }

  private EntityList readList() {
    ListOptions layout = new ListOptions(column, sheet, lines);
    return file.toString().equals("-")
        ? EntityList.read(System.in, "standard input", layout) : EntityList.read(file, layout);
  }

  private BatchSummary run(EntityList list, KbcScorer scorer, ProgressBar bar, BatchLog log) {
    // The folder is safe at every moment, so Ctrl-C needs no more than a word.
    Thread farewell = new Thread(() -> {
      bar.close();
      log.note("stopped; the same command carries on from here");
    });
    Runtime.getRuntime().addShutdownHook(farewell);
    try {
      return BatchRun.run(list, scorer, new BatchOptions(folder, formats, shown.presentation(), rescore), bar, log);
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
}
