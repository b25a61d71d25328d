package org.kbc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.kbc.Kbc;
import org.kbc.cli.Main;
import org.kbc.source.PageSource;
import org.kbc.source.folder.FolderSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.MockWiki;

/** A repeated score beside the first, and a live run beside its requests times the delay. */
public final class CacheBenchmark {
  private static final String ENTITY = "Computer";
  private static final Duration DELAY = LiveSettings.DEFAULT_DELAY;
  private static final int MOST_LIVE_NODES = 30;

  private CacheBenchmark() { }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path pages = Path.of(args[0], "pages");
    Path scratch = Files.createTempDirectory("kbc-benchmark");
    try {
      repeatAsCommands(pages, scratch.resolve("commands"));
      repeatInLibrary(pages, scratch.resolve("library"));
      live(pages, scratch.resolve("live"));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** As a user sees it, with the start of Java in both figures. */
  private static void repeatAsCommands(Path pages, Path cache) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp", System.getProperty("java.class.path"), Main.class.getName(),
        "score", ENTITY, "--source", pages.toString(), "--cache", cache.toString())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.INHERIT);
    double[] seconds = new double[2];
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      if (command.start().waitFor() != 0) {
        throw new IllegalStateException("kbc score failed");
      }
      seconds[run] = secondsSince(start);
    }
    printRepeat("whole command", seconds[0], seconds[1]);
  }

  private static void repeatInLibrary(Path pages, Path cache) {
    Kbc.Builder builder = Kbc.builder().source(pages.toString()).cache(cache);
    double first = timeScore(builder);
    printRepeat("new Kbc in a running Java", first, timeScore(builder));
  }

  private static double timeScore(Kbc.Builder builder) {
    long start = System.nanoTime();
    try (Kbc kbc = builder.build()) {
      kbc.score(ENTITY);
    }
    return secondsSince(start);
  }

  /** The real pages are served on loopback. Start-up is kept out by analysing another page first. */
  private static void live(Path pages, Path cache) throws InterruptedException {
    try (PageSource folder = new FolderSource(pages);
        MockWiki wiki = new MockWiki().mirror(folder);
        Kbc kbc = Kbc.builder().source(wiki.url()).cache(cache).delay(DELAY).maxNodes(MOST_LIVE_NODES).build()) {
      kbc.explain("Paper clip");
      Thread.sleep(DELAY.toMillis());
      int before = wiki.hits().size();
      long start = System.nanoTime();
      kbc.score(ENTITY);
      double seconds = secondsSince(start);
      int requests = wiki.hits().size() - before;
      double waits = requests * DELAY.toMillis() / 1e3;
      System.out.printf(Locale.ROOT, "Live score of %s: %.1f s; %d requests times the delay: %.1f s; ratio %.2f%n",
          ENTITY, seconds, requests, waits, seconds / waits);
    }
  }

  private static void printRepeat(String how, double first, double repeat) {
    System.out.printf(Locale.ROOT, "Repeated score of %s, %s: %.2f s; first run: %.2f s; %.1f times as fast%n",
        ENTITY, how, repeat, first, first / repeat);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
