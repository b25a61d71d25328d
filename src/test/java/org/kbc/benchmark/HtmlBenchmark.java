package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kbc.benchmark.Figures.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.kbc.article.Title;
import org.kbc.html.HtmlReader;

/** HTML to Article, beside BeautifulSoup with lxml merely parsing the same pages. One thread each, pages in memory. */
public final class HtmlBenchmark {
  private static final String PYTHON = "/usr/bin/python3";
  private static final int EVERY_NTH_PAGE = 7;
  private static final int WARM_UP_ROUNDS = 8;
  private static final int TIMED_ROUNDS = 3;
  private static final double NANOS_PER_SECOND = 1e9;

  private HtmlBenchmark() { }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> files = sample(Path.of(args[0], "pages"));
    List<String> pages = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        pages.add(new String(in.readAllBytes(), UTF_8));
      }
    }
    IntStream.range(0, WARM_UP_ROUNDS).forEach(round -> secondsToRead(pages));
    double ours = IntStream.range(0, TIMED_ROUNDS).mapToDouble(round -> secondsToRead(pages)).average().orElseThrow();
    double baseline = secondsForBeautifulSoup(files);
    print("HTML to Article: %.0f pages a second of CPU time (%d pages)", pages.size() / ours, pages.size());
    print("BeautifulSoup with lxml, parsing only: %.1f pages a second of CPU time", pages.size() / baseline);
    print("HTML to Article over BeautifulSoup: %.1f times", baseline / ours);
    print("Time for an article ten times as long: %.1f times", growth());
  }

  private static List<Path> sample(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> all = listing.filter(file -> file.toString().endsWith(".html.gz")).sorted().toList();
      return IntStream.range(0, all.size()).filter(i -> i % EVERY_NTH_PAGE == 0).mapToObj(all::get).toList();
    }
  }

  /** The whole process's CPU time, so that garbage collection and compilation count too. */
  private static double secondsToRead(List<String> pages) {
    long start = cpuNanos();
    long blocks = pages.stream().mapToLong(page -> HtmlReader.read(page, Title.of("Page")).blocks().count()).sum();
    if (blocks < pages.size()) {
      throw new IllegalStateException("the pages gave no prose");
    }
    return (cpuNanos() - start) / NANOS_PER_SECOND;
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static double growth() {
    String section = "<h2>Use</h2><p>A <a href=\"/wiki/Kiln\">kiln</a> fires <b>clay</b> into brick.</p>"
        + "<ol class=\"references\"><li><span class=\"reference-text\">Quill 1999, p. 3.</span></li></ol>";
    List<String> small = Collections.nCopies(100, section.repeat(300));
    List<String> large = Collections.nCopies(10, section.repeat(3000));
    secondsToRead(small);
    secondsToRead(large);
    return (secondsToRead(large) / large.size()) / (secondsToRead(small) / small.size());
  }

  private static double secondsForBeautifulSoup(List<Path> files) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(PYTHON, "-"));
    files.forEach(file -> command.add(file.toString()));
    Process python = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (InputStream script = HtmlBenchmark.class.getResourceAsStream("/benchmark/beautiful_soup.py");
        OutputStream stdin = python.getOutputStream()) {
      script.transferTo(stdin);
    }
    String seconds = new String(python.getInputStream().readAllBytes(), UTF_8);
    if (python.waitFor() != 0) {
      throw new IllegalStateException("the baseline needs python3-bs4 and python3-lxml for " + PYTHON);
    }
    return Double.parseDouble(seconds);
  }
}
