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
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Time and resident memory of real batches, run through the launcher with an empty cache, at one and ten times the
 * list. It reads /proc, so it needs Linux. Arguments: the data folder, and optionally the length of the short list.
 */
public final class BatchBenchmark {
  private static final int LIMIT_MEGABYTES = 1500;

  private record Figures(double seconds, long peak, long halfWay, long atTheEnd) { }

  private BatchBenchmark() { }

  public static void main(String[] args) throws Exception {
    if (!Files.exists(Path.of("/proc/self/status"))) {
      System.out.println("batch: not measured, since this system has no /proc");
      return;
    }
    Path pages = Path.of(args[0], "pages");
    int length = args.length > 1 ? Integer.parseInt(args[1]) : 10;
    List<String> titles = shuffledTitles(pages);
    // So that the launcher's build is not timed.
    new ProcessBuilder("./kbc", "--version").redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor();

    Figures once = run(pages, titles.subList(0, length));
    Figures tenfold = run(pages, titles.subList(0, 10 * length));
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

  private static Figures run(Path pages, List<String> titles) throws Exception {
    Path scratch = Files.createTempDirectory("kbc-batch-benchmark");
    try {
      Path list = Files.write(scratch.resolve("list.txt"), titles, UTF_8);
      Path log = scratch.resolve("log");
      Process batch = new ProcessBuilder("./kbc", "batch", list.toString(), "--lines", "--source", pages.toString(),
          "--out", scratch.resolve("out").toString(), "--cache", scratch.resolve("cache").toString())
          .redirectError(log.toFile()).start();
      Figures figures = watch(batch);
      if (batch.exitValue() != 0 && batch.exitValue() != 3) {
        throw new IllegalStateException("the batch failed: " + Files.readString(log, UTF_8));
      }
      print("batch of %d entities: %.1f s, peak %d MB resident (limit %d), %d MB half-way, %d MB near the end",
          titles.size(), figures.seconds(), figures.peak(), LIMIT_MEGABYTES, figures.halfWay(), figures.atTheEnd());
      return figures;
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  /** The launcher becomes the Java process, so its id is the one to watch. */
  private static Figures watch(Process batch) throws InterruptedException {
    long start = System.nanoTime();
    long peak = 0;
    List<Long> resident = new ArrayList<>();
    while (!batch.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, megabytes(batch, "VmHWM:"));
      resident.add(megabytes(batch, "VmRSS:"));
    }
    return new Figures((System.nanoTime() - start) / 1e9, peak,
        resident.get(resident.size() / 2), resident.get(resident.size() * 9 / 10));
  }

  private static long megabytes(Process process, String field) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"), UTF_8).stream()
          .filter(line -> line.startsWith(field)).mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum() * 1024 / 1_000_000;
    } catch (IOException justEnded) {
      return 0;
    }
  }
}
