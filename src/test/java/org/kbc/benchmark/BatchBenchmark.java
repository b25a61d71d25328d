package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kbc.benchmark.Figures.print;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Time and resident memory of real batches, run through the launcher with an empty cache, at one and ten times the
 * list. It reads /proc, so it needs Linux. Arguments: the data folder, and optionally the length of the short list.
 */
public final class BatchBenchmark {
  private BatchBenchmark() { }

  public static void main(String[] args) throws Exception {
    if (!Files.exists(Path.of("/proc/self/status"))) {
      System.out.println("batch: not measured, since this system has no /proc");
      return;
    }
    Path pages = Path.of(args[0], "pages");
    int length = args.length > 1 ? Integer.parseInt(args[1]) : 10;
    List<String> titles = shuffledTitles(pages);
    Launch.prepare();

    Launch once = run(pages, titles.subList(0, length));
    Launch tenfold = run(pages, titles.subList(0, 10 * length));
    print("batch at ten times the list: %.1f times the time, %.2f times the peak memory",
        tenfold.seconds() / once.seconds(), (double) tenfold.peak() / once.peak());
  }

  private static List<String> shuffledTitles(Path pages) throws IOException {
    try (Stream<Path> files = Files.list(pages)) {
      List<String> titles = files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".html.gz"))
          .map(name -> URLDecoder.decode(name.replace(".html.gz", "").replace("+", "%2B"), UTF_8))
          .sorted().collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(titles, new Random(1));
      return titles;
    }
  }

  private static Launch run(Path pages, List<String> titles) throws Exception {
    Path scratch = Files.createTempDirectory("kbc-batch-benchmark");
    try {
      Path list = Files.write(scratch.resolve("list.txt"), titles, UTF_8);
      Launch batch = Launch.perhapsPartial("batch", list.toString(), "--lines", "--source", pages.toString(),
          "--out", scratch.resolve("out").toString(), "--cache", scratch.resolve("cache").toString());
      print("batch of %d entities: %s", titles.size(), batch.describe());
      return batch;
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }
}
