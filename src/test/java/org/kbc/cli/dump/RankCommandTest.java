package org.kbc.cli.dump;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.article.Title;
import org.kbc.cli.Invocation;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressLog;
import org.kbc.common.Progress;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;
import org.kbc.source.dump.TestDumps;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Scan;

/** Covers {@code dump analyze} too, which fills the cache that {@code rank} reads. */
class RankCommandTest {
  @TempDir
  private Path cache;

  @Test
  void printsThingsThenComponentsAsText() {
    stockSample();
    Invocation run = Invocation.onSample(cache, "rank", "--top", "2");
    assertThat(run.out()).isEqualTo("""
           Rank       Score   Nodes  Knowledge value  Thing
              1          10       3                3  =Lamp, tall
              2           7       3                5  Bulb

        The components that most things depend on:
           Rank  Dependents   Direct  Component
              1           2        1  Glass
              2           2        1  Sand (missing)
        """);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("illustrative");
  }

  @Test
  void printsEitherTableAsCsvThatRunsNoFormula() {
    stockSample();
    assertThat(Invocation.onSample(cache, "rank", "--format", "csv", "--depth", "1").out()).isEqualTo("""
        entity,score,nodes,kv,kind,complete
        "'=Lamp, tall",8,2,3,industrial,true
        Bulb,7,2,5,industrial,true
        Glass,2,2,2,industrial,true
        """);
    assertThat(Invocation.onSample(cache, "rank", "--format", "csv", "--components", "--top", "2").out())
        .isEqualTo("component,dependents,direct,kind\nGlass,2,1,industrial\nSand,2,1,\n");
  }

  @Test
  void aCutTreeMakesTheResultPartial() {
    stockSample();
    Invocation run = Invocation.onSample(cache, "rank", "--max-nodes", "2");
    assertThat(run.status()).isEqualTo(ExitStatus.PARTIAL);
    assertThat(run.out()).contains("Bulb (incomplete)");
    assertThat(run.err()).contains("2 of 3 trees are incomplete");
  }

  @Test
  void afterAnalyzeAScoreNeedsNeitherTheWeightsNorACatalogue(@TempDir Path folder) throws IOException {
    Path dump = TestDumps.multistream(folder.resolve("mill.xml.bz2"), 2, List.of(
        TestDumps.page("Torch", "A '''torch''' is a portable electric lamp. It consists of a [[light bulb]], a "
            + "[[battery]] and a [[switch]]."),
        TestDumps.page("Bulb", "A '''bulb''' is an electric light with a wire [[filament]] in [[glass]]."),
        TestDumps.redirect("Light bulb", "Bulb")));
    String[] options = {"--cache", cache.toString(), "--method", "paper", "--min-frequency", "1"};
    assertThat(run(options, "dump", "analyze", dump.toString()).err()).contains("analysed: 2", "redirects: 1");
    assertThat(run(options, "dump", "analyze", dump.toString()).err()).contains("in the cache already");

    Path onlyManifest = Files.createDirectory(folder.resolve("model"));
    try (InputStream manifest = Kbc.class.getResourceAsStream("bundled/model/kbc.json")) {
      Files.copy(manifest, onlyManifest.resolve("kbc.json"));
    }
    Invocation score = run(options, "score", "Light bulb", "--source", dump.toString(),
        "--model", onlyManifest.toString(), "--format", "json");
    assertThat(new ObjectMapper().readTree(score.out()).path("entity").asText()).isEqualTo("Bulb");
    assertThat(run(options, "score", "Torhc", "--source", dump.toString()).refusal(ExitStatus.BAD_INPUT))
        .contains("Torch");
    assertThat(cache.resolve("dumps")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "rank --source sample|run 'kbc dump analyze'",
      "rank --source sample --top 0|--top must be 1 or more",
      "rank --source sample --refresh|reads only the cache",
      "rank --source sample --format json|not one of text, csv",
      "dump analyze no-such.xml|is no file or folder",
      "dump analyze LICENSE|is not a dump",
      "dump analyze sample --threads 0|--threads must be",
      "cache import no-such-folder|there is no folder",
      "cache import docs|has no manifest.json"})
  void badInputGetsOneLine(String command, String reason) {
    assertThat(run(new String[] {"--cache", cache.toString()}, command.split(" ")).refusal(ExitStatus.BAD_INPUT))
        .contains(reason);
  }

  @Test
  void progressInALogIsALineAMinute() {
    StringWriter log = new StringWriter();
    AtomicLong seconds = new AtomicLong();
    Progress progress = new ProgressLog(new PrintWriter(log), () -> TimeUnit.SECONDS.toNanos(seconds.get()));
    while (seconds.incrementAndGet() < 150) {
      progress.update("Reading", seconds.get(), 800);
    }
    assertThat(log.toString().lines()).containsExactly("kbc: Reading: 7.5%", "kbc: Reading: 15.0%");
  }

  private static Invocation run(String[] options, String... command) {
    return Invocation.of(Stream.concat(Stream.of(command), Stream.of(options)).toArray(String[]::new));
  }

  /** Stands made-up analyses in for the sample's, so that the figures do not depend on the model. */
  private void stockSample() {
    try (Pipeline pipeline = Kbc.builder().source(Kbc.SAMPLE).cache(cache).pipeline();
        Scan scan = pipeline.analysisTable().scan("", true)) {
      scan.add(thing("=Lamp, tall", 3, "Bulb"));
      scan.add(thing("Bulb", 5, "Glass"));
      scan.add(thing("Glass", 2, "Sand"));
      scan.finish();
    }
  }

  private static AnalysisTable.Row thing(String title, int kv, String part) {
    Verdict link = new Verdict(Title.of(part), "", List.of(), 1, Role.PART, 1, "", List.of(), 0);
    return new AnalysisTable.Row(Title.of(title), new AnalysisTable.Version(1, 1), new Outcome.Analysed(
        new Analysis(Title.of(title), 1, "", Kind.INDUSTRIAL, Collections.nCopies(kv, new Work(Work.Type.BOOK, "")),
            true, List.of(link), Vocabulary.EMPTY), ""));
  }
}
