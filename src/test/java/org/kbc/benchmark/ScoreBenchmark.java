package org.kbc.benchmark;

import static org.kbc.benchmark.Figures.print;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.kbc.source.PageSource;
import org.kbc.source.folder.FolderSource;
import org.kbc.source.live.MockWiki;

/** Whole runs of the launcher: a score and its repeat, and a score from a wiki on loopback that serves real pages. */
public final class ScoreBenchmark {
  private static final String ENTITY = "Computer";
  private static final double DELAY_SECONDS = 1;

  private ScoreBenchmark() { }

  public static void main(String[] args) throws Exception {
    Path pages = Path.of(args[0], "pages");
    Path scratch = Files.createTempDirectory("kbc-score-benchmark");
    try {
      Launch.prepare();
      print("--help: %.2f s", Launch.of("--help").seconds());
      String[] offline = {"score", ENTITY, "--source", pages.toString(), "--cache", scratch.resolve("a").toString()};
      double first = Launch.of(offline).seconds();
      double again = Launch.of(offline).seconds();
      print("Score %s: %.1f s at first, %.2f s again: %.1f times faster", ENTITY, first, again, first / again);
      online(pages, scratch.resolve("b"));
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private static void online(Path pages, Path cache) throws Exception {
    try (PageSource folder = new FolderSource(pages); MockWiki wiki = new MockWiki().mirror(folder)) {
      String[] command = {"score", "Steam engine", "--source", wiki.url(), "--cache", cache.toString(),
          "--fetch", "html", "--delay", Double.toString(DELAY_SECONDS)};
      long start = System.nanoTime();
      double total = Launch.of(command).seconds();
      int requests = wiki.hits().size();
      double startUp = (wiki.hits().get(0).nanos() - start) / 1e9;
      print("Online: %d requests %.0f s apart in %.1f s: %.1f s of start-up, then %.2f times requests times delay",
          requests, DELAY_SECONDS, total, startUp, (total - startUp) / requests / DELAY_SECONDS);
      double again = Launch.of(command).seconds();
      print("Online again: %d requests in %.2f s", wiki.hits().size() - requests, again);
    }
  }
}
