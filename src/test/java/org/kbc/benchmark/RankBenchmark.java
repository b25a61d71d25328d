package org.kbc.benchmark;

import static org.kbc.benchmark.Figures.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;
import org.kbc.corpus.StoredGraph;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.SourceInfo;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Scan;
import org.kbc.store.Store;
import org.kbc.tree.Settings;
import org.kbc.tree.rank.CompactGraph;
import org.kbc.tree.rank.Ranker;
import org.kbc.tree.rank.Ranking;

/**
 * Ranks a made-up source of a million things from a real store. Each has 0 to 10 parts, drawn so that a few are very
 * common; a fifth of the links lead through a redirect. A second argument sets another number of things.
 */
public final class RankBenchmark {
  private static final int MOST_PARTS = 10;

  private RankBenchmark() { }

  public static void main(String[] args) throws IOException {
    int things = args.length > 1 ? Integer.parseInt(args[1]) : 1_000_000;
    int threads = Runtime.getRuntime().availableProcessors();
    Path cache = Files.createTempDirectory("kbc-rank");
    try (Store store = Store.open(cache)) {
      AnalysisTable table = store.analysisTable(new SourceInfo("made up", "made up", true, true), "none");
      fill(table, things);

      long start = System.nanoTime();
      CompactGraph graph = StoredGraph.read(table, link -> link, Settings.DEFAULT, Progress.NONE);
      print("rank: read %,d things from the store in %.1f s", things, secondsSince(start));
      System.gc();
      print("rank: the graph takes %,d MB of heap",
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1_000_000);

      start = System.nanoTime();
      Ranking ranking = new Ranker(graph, Settings.DEFAULT).rank(threads, Progress.NONE);
      print("rank: grew and sorted %,d trees of %,d nodes in all in %.1f s (threads: %d)", ranking.things().size(),
          ranking.things().stream().mapToLong(Ranking.Scored::nodes).sum(), secondsSince(start), threads);
    } finally {
      try (Stream<Path> files = Files.walk(cache)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void fill(AnalysisTable table, int things) {
    Random random = new Random(1);
    try (Scan scan = table.scan("", true)) {
      for (int i = 0; i < things; i++) {
        List<Verdict> parts = random.doubles(random.nextInt(MOST_PARTS + 1))
            .mapToInt(draw -> (int) Math.pow(things, draw))
            .mapToObj(part -> new Verdict(title(part % 5 == 0 ? "Other name" : "Made thing", part), "", List.of(), 1,
                Role.PART, 0.9, "", List.of(), 0))
            .toList();
        Title title = title("Made thing", i);
        scan.add(new AnalysisTable.Row(title, new AnalysisTable.Version(1, i),
            new Outcome.Analysed(new Analysis(title, 1, "",
            Kind.INDUSTRIAL, Collections.nCopies(random.nextInt(30), new Work(Work.Type.BOOK, "A book")), true, parts,
            Vocabulary.EMPTY), "")));
        if (i % 5 == 0) {
          scan.add(new Entry.Redirect(title("Other name", i), title, "", 0));
        }
      }
      scan.finish();
    }
  }

  private static Title title(String words, int number) {
    return new Title(words + " " + number);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
