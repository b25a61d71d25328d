package org.kbc.cli.dump;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.console.ProgressLog;
import org.kbc.cli.console.SkippedPages;
import org.kbc.cli.console.Terminals;
import org.kbc.cli.option.AnalysisOptions;
import org.kbc.cli.option.ThreadOptions;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.corpus.CorpusAnalysis;
import org.kbc.corpus.EntryAnalyser;
import org.kbc.source.Corpus;
import org.kbc.source.dump.Dumps;
import org.kbc.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kbc dump analyze}: every article of a dump or folder, into the cache. */
@Command(
    name = "analyze",
    aliases = "analyse",
    description = {
        "Analyse every article of a dump or folder into the cache, for 'kbc score' and 'kbc rank' to answer from.",
        "However it is stopped, the same command carries on."},
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc dump analyze enwiki-multistream.xml.bz2 --cache /data/kbc",
        "  kbc dump analyze sample"})
final class DumpAnalyzeCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A dump, a folder of its parts or of saved pages, or 'sample'.")
  private String source;

  @Option(names = "--cache", paramLabel = "DIR", description = "Where the analyses are kept.")
  private @Nullable Path cache;

  @Option(names = "--refresh", description = "Analyse every article afresh.")
  private boolean refresh;

  @Mixin
  private AnalysisOptions analysis;

  @Mixin
  private ThreadOptions threads;

  @Override
  public Integer call() {
    Kbc.Builder builder = builder();
    int threadCount = threads.count();
    PrintWriter err = spec.commandLine().getErr();
    CorpusAnalysis.Counts counts;
    try (ProgressBar bar = ProgressBar.onStderr()) {
      Progress progress = Terminals.isTerminal(SystemStream.Error) ? bar : new ProgressLog(err, System::nanoTime);
      try (Pipeline pipeline = builder.progress(progress).pipeline()) {
        Corpus corpus = pipeline.corpus();
        EntryAnalyser analyser = new EntryAnalyser(pipeline.analyser(), builder.settings().analysis().method());
        counts = new CorpusAnalysis(corpus, analyser, pipeline.analysisTable(), new SkippedPages(err, bar)::warn)
            .run(refresh, threadCount, progress);
      }
    }
    Messages.say(err, summary(counts));
    return ExitStatus.of(counts.unreadable() == 0);
  }

  private Kbc.Builder builder() {
    if (!source.equals(Kbc.SAMPLE)) {
      Path path = Path.of(source);
      if (source.isBlank() || !Files.exists(path)) {
        throw new BadInputException("\"" + source + "\" is no file or folder; name a dump or a folder of saved pages");
      }
      if (!Files.isDirectory(path) && !Dumps.recognises(path)) {
        throw new BadInputException(source + " is not a dump; name the dump itself, or a folder of saved pages");
      }
    }
    return analysis.applyTo(Kbc.builder()).source(source).cache(cache == null ? Store.defaultDirectory() : cache);
  }

  private static String summary(CorpusAnalysis.Counts counts) {
    if (counts.resumed() && counts.analysed() + counts.unreadable() == 0) {
      return "every article is in the cache already; --refresh analyses them again";
    }
    return String.format(Locale.ROOT, "analysed: %,d (made things: %,d), redirects: %,d, unreadable: %,d%s",
        counts.analysed(), counts.made(), counts.redirects(), counts.unreadable(),
        counts.resumed() ? "; the rest was in the cache already" : "");
  }
}
