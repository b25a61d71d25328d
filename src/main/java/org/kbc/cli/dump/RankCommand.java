package org.kbc.cli.dump;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.cli.option.ThreadOptions;
import org.kbc.common.BadInputException;
import org.kbc.component.Method;
import org.kbc.corpus.StoredGraph;
import org.kbc.export.Format;
import org.kbc.export.RankingWriter;
import org.kbc.method.RulesVersion;
import org.kbc.source.SourceInfo;
import org.kbc.store.AnalysisTable;
import org.kbc.tree.Settings;
import org.kbc.tree.rank.CompactGraph;
import org.kbc.tree.rank.Ranker;
import org.kbc.tree.rank.Ranking;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kbc rank}: every analysed made thing of a source, by score. */
@Command(
    name = "rank",
    description = "List every analysed made thing by score, and the components that most things depend on.",
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc dump analyze sample && kbc rank --source sample --top 10",
        "  kbc rank --source enwiki-multistream.xml.bz2 --cache /data/kbc --depth 3 --format csv",
        "  kbc rank --source sample --components --format csv"})
public final class RankCommand implements Callable<Integer> {
  private static final int COMPONENTS_BELOW_RANKING = 20;

  @Spec
  private CommandSpec spec;

  @Option(names = "--top", paramLabel = "N", description = "Only the first N rows. Default: all.")
  private int top = Integer.MAX_VALUE;

  @Option(names = "--components", description = "List the components instead of the things.")
  private boolean components;

  @Option(names = "--expired", description = "Rank the analyses that an earlier version of KBC left.")
  private boolean expired;

  @Option(names = "--format", paramLabel = "FORMAT", converter = TextOrCsv.class,
      completionCandidates = TextOrCsv.class, description = "text or csv. Default: text.")
  private Format format = Format.TEXT;

  @Mixin
  private ScoreOptions options;

  @Mixin
  private ThreadOptions threads;

  static final class TextOrCsv extends Choice<Format> {
    TextOrCsv() {
      super(List.of(Format.TEXT, Format.CSV));
    }
  }

  @Override
  public Integer call() {
    if (top < 1) {
      throw new BadInputException("--top must be 1 or more, not " + top);
    }
    if (spec.commandLine().getParseResult().hasMatchedOption("--refresh")) {
      throw new BadInputException("rank reads only the cache; give --refresh to 'kbc dump analyze' instead");
    }
    int threadCount = threads.count();
    Kbc.Builder builder = options.builder();
    Settings settings = builder.settings();
    Ranking ranking;
    boolean unfinished;
    try (ProgressBar bar = ProgressBar.onStderr(); Pipeline pipeline = builder.progress(bar).pipeline()) {
      SourceInfo source = pipeline.source().info();
      Method method = settings.analysis().method();
      AnalysisTable table = expired ? expiredTable(pipeline, method) : pipeline.analysisTable();
      unfinished = source.fixed() && !table.isWhole();
      CompactGraph graph = StoredGraph.read(table, pipeline.analyser()::decide, settings, bar);
      if (graph.isEmpty()) {
        throw new BadInputException("the cache holds no analysis of " + source.name() + " by this method, settings and"
            + " model; run 'kbc dump analyze' on a dump or folder, and name the same one with --source"
            + (expiredAnalyser(pipeline, method).isPresent() ? ", or rank an earlier version's with --expired" : ""));
      }
      ranking = new Ranker(graph, settings).rank(threadCount, bar);
      bar.clear();
      if (source.illustrative()) {
        say("the sample's text and references are illustrative, and so are its scores");
      }
    }
    print(ranking.top(top));
    return ExitStatus.of(isComplete(ranking, unfinished));
  }

  private AnalysisTable expiredTable(Pipeline pipeline, Method method) {
    SourceInfo source = pipeline.source().info();
    String analyser = expiredAnalyser(pipeline, method).orElseThrow(() ->
        new BadInputException("the cache holds no expired analysis of " + source.name() + " by this method"));
    say("ranking the expired analyses of " + analyser + "; 'kbc score' may give other scores");
    return pipeline.store().analysisTable(source, analyser);
  }

  private static Optional<String> expiredAnalyser(Pipeline pipeline, Method method) {
    return pipeline.store().analysersOf(pipeline.source().info()).stream()
        .filter(id -> id.startsWith(method.label() + "/") && RulesVersion.hasExpired(id)).findFirst();
  }

  private void print(Ranking ranking) {
    // Not the command's own writer, which flushes every line.
    PrintWriter out = new PrintWriter(new BufferedWriter(spec.commandLine().getOut()));
    if (format == Format.CSV && components) {
      RankingWriter.componentsAsCsv(ranking.components(), out);
    } else if (format == Format.CSV) {
      RankingWriter.thingsAsCsv(ranking.things(), out);
    } else if (components) {
      RankingWriter.componentsAsText(ranking.components(), out);
    } else {
      RankingWriter.thingsAsText(ranking.things(), out);
      if (!ranking.components().isEmpty()) {
        out.print("\nThe components that most things depend on:\n");
        RankingWriter.componentsAsText(ranking.top(COMPONENTS_BELOW_RANKING).components(), out);
      }
    }
    out.flush();
  }

  /** Whether nothing is lacking. It warns of what is. */
  private boolean isComplete(Ranking ranking, boolean unfinished) {
    long incomplete = ranking.things().stream().filter(thing -> !thing.complete()).count();
    if (unfinished) {
      say("warning: only a part of the source is analysed; 'kbc dump analyze' does the rest");
    }
    if (incomplete > 0) {
      say(String.format(Locale.ROOT, "warning: %,d of %,d trees are incomplete: cut at --max-nodes, or with a page"
          + " that is unreadable, is not analysed, or lacks text from another page",
          incomplete, ranking.things().size()));
    }
    return !unfinished && incomplete == 0;
  }

  private void say(String message) {
    Messages.say(spec.commandLine().getErr(), message);
  }
}
