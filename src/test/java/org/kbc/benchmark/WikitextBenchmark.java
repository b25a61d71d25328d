package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kbc.benchmark.Figures.print;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.kbc.article.Block;
import org.kbc.article.Title;
import org.kbc.wikitext.DumpTexts;
import org.kbc.wikitext.WikitextReader;

/**
 * Wikitext to plain text, against wtf_wikipedia on the same pages, one thread each, in processor time.
 * {@code .ci/benchmark} installs the baseline.
 */
public final class WikitextBenchmark {
  private static final Path BASELINE = Path.of("target", "npm", "node_modules", "wtf_wikipedia").toAbsolutePath();

  /** The JIT compilers, whose work is counted too, are busy for most of these. */
  private static final int WARMING_ROUNDS = 25;
  private static final int ROUNDS = 21;

  /** So that both sides of a round take about as long. */
  private static final int READINGS = 10;

  /** Processor seconds for all the pages. */
  private record Round(double own, double baseline) {
    double ratio() {
      return baseline / own;
    }
  }

  private WikitextBenchmark() { }

  /** The argument is the data folder. */
  public static void main(String[] args) throws Exception {
    List<String> pages = List.copyOf(DumpTexts.read(Path.of(args[0], "dumps", "enwiki-2016-excerpt.xml.bz2")).values());
    double megabytes = pages.stream().mapToInt(page -> page.getBytes(UTF_8).length).sum() / 1e6;
    List<Round> rounds = takeTurns(pages);
    List<Round> settled = rounds.stream().skip(WARMING_ROUNDS).sorted(Comparator.comparing(Round::ratio)).toList();
    Round median = settled.get(ROUNDS / 2);
    print("wikitext to plain text, median of %d settled rounds: %.1f MB/s, %.1f times wtf_wikipedia's %.2f",
        ROUNDS, megabytes / median.own(), median.ratio(), megabytes / median.baseline());
    print("  all settled rounds: %.1f to %.1f times", settled.get(0).ratio(), settled.get(ROUNDS - 1).ratio());
    print("  first round: %.1f times", rounds.get(0).ratio());
  }

  /** Both so meet the same noise from the rest of the machine. */
  private static List<Round> takeTurns(List<String> pages) throws IOException {
    Path input = Files.createTempFile("wikitext-benchmark", ".json");
    new ObjectMapper().writeValue(input.toFile(), pages);
    Process node = new ProcessBuilder("node", "src/test/resources/benchmark/wtf_wikipedia.js", BASELINE.toString(),
        input.toString()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      List<Round> rounds = new ArrayList<>();
      while (rounds.size() < WARMING_ROUNDS + ROUNDS) {
        rounds.add(new Round(ownSeconds(pages), baselineSeconds(node)));
      }
      return rounds;
    } finally {
      node.destroy();
      Files.delete(input);
    }
  }

  /** Each reading builds whole articles, citations included. */
  private static double ownSeconds(List<String> pages) {
    Title title = Title.of("Benchmark");
    long start = processorNanos();
    long characters = 0;
    for (int i = 0; i < READINGS * pages.size(); i++) {
      characters += WikitextReader.read(title, 0, "", pages.get(i % pages.size())).blocks()
          .map(Block::text).collect(Collectors.joining("\n")).length();
    }
    if (characters == 0) {
      throw new IllegalStateException("the pages gave no text");
    }
    return (processorNanos() - start) / 1e9 / READINGS;
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static double baselineSeconds(Process node) throws IOException {
    node.outputWriter().write('\n');
    node.outputWriter().flush();
    String seconds = node.inputReader().readLine();
    if (seconds == null) {
      throw new IOException("wtf_wikipedia failed");
    }
    return Double.parseDouble(seconds);
  }
}
