package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kbc.benchmark.Figures.print;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.kbc.article.Block;
import org.kbc.article.Title;
import org.kbc.wikitext.DumpTexts;
import org.kbc.wikitext.WikitextReader;

/**
 * Wikitext to plain text, against wtf_wikipedia on the same pages, one thread each, in processor time.
 * The baseline is measured if {@code npm install --prefix target/npm wtf_wikipedia@10.4.2} has been run.
 */
public final class WikitextBenchmark {
  private static final Path BASELINE = Path.of("target", "npm", "node_modules", "wtf_wikipedia").toAbsolutePath();

  /** The JIT compiler, whose work is counted too, is busy for most of this. */
  private static final Duration RUNNING_TIME = Duration.ofSeconds(40);

  /** The clock for processor time ticks only every 10 ms, so a timed pass reads the pages several times. */
  private static final int READINGS = 4;

  private WikitextBenchmark() { }

  /** The argument is the data folder. */
  public static void main(String[] args) throws Exception {
    List<String> pages = List.copyOf(DumpTexts.read(Path.of(args[0], "dumps", "enwiki-2016-excerpt.xml.bz2")).values());
    double megabytes = pages.stream().mapToInt(page -> page.getBytes(UTF_8).length).sum() / 1e6;
    double own = megabytes / fastestPass(pages);
    print("wikitext to plain text, KBC: %.1f MB/s", own);
    if (!Files.isDirectory(BASELINE)) {
      System.out.println("wikitext to plain text, wtf_wikipedia: not measured; "
          + "run npm install --prefix target/npm wtf_wikipedia@10.4.2");
      return;
    }
    double baseline = megabytes / baselineSeconds(pages);
    print("wikitext to plain text, wtf_wikipedia: %.2f MB/s", baseline);
    print("wikitext to plain text, ratio: %.1f times", own / baseline);
  }

  /** Each pass builds whole articles, citations included. The early ones are the warm-up. */
  private static double fastestPass(List<String> pages) {
    Title title = Title.of("Benchmark");
    long fastest = Long.MAX_VALUE;
    for (long end = processorNanos() + RUNNING_TIME.toNanos(); processorNanos() < end;) {
      long start = processorNanos();
      long characters = 0;
      for (int i = 0; i < READINGS * pages.size(); i++) {
        characters += WikitextReader.read(title, 0, "", pages.get(i % pages.size())).blocks()
            .map(Block::text).collect(Collectors.joining("\n")).length();
      }
      if (characters == 0) {
        throw new IllegalStateException("the pages gave no text");
      }
      fastest = Math.min(fastest, processorNanos() - start);
    }
    return fastest / 1e9 / READINGS;
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static double baselineSeconds(List<String> pages) throws IOException, InterruptedException {
    Path input = Files.createTempFile("wikitext-benchmark", ".json");
    try {
      new ObjectMapper().writeValue(input.toFile(), pages);
      Process node = new ProcessBuilder("node", "src/test/resources/benchmark/wtf_wikipedia.js", BASELINE.toString(),
          input.toString()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String seconds = new String(node.getInputStream().readAllBytes(), UTF_8);
      if (node.waitFor() != 0) {
        throw new IOException("wtf_wikipedia failed");
      }
      return Double.parseDouble(seconds);
    } finally {
      Files.delete(input);
    }
  }
}
