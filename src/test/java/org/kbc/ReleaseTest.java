package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.cli.Invocation;
import org.kbc.component.Outcome;
import org.kbc.store.AnalysisTable;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** All that users stored with the release must still open whole. The README of the fixtures says how each was made. */
class ReleaseTest {
  private static final String RELEASE = "8fad069";
  private static final String ITS_ANALYSER = "essential/2 min-confidence=0.5 model=bb04a4fc150b6479 engine=onnx";
  private static final List<Title> TITLES =
      Stream.of("Flashlight", "Bulb", "Electric battery", "Switch", "Lantern").map(Title::of).toList();

  @TempDir
  private Path folder;

  @BeforeEach
  void copyFixtures() throws IOException {
    PathUtils.copyDirectory(Path.of("src/test/resources/release"), folder);
  }

  @Test
  void theCacheHoldsEveryOutcomeAndRanksAsItDid() {
    assertThat(recallAll("cache")).hasExactlyElementsOfTypes(Outcome.Analysed.class, Outcome.Analysed.class,
        Outcome.Analysed.class, Outcome.Ambiguous.class, Outcome.Missing.class);
    assertThat(kbc("rank").refusal(2)).contains("--expired");
    assertThat(kbc("rank", "--expired", "--format", "csv").out()).contains("Flashlight,6,9,", "Light bulb,1,3,");
  }

  @Test
  void theSparkTablesHoldWhatTheCacheDoes() {
    Invocation run = Invocation.of("cache", "import", path("tables"), "--cache", path("imported"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("articles: 4", "expired");
    assertThat(recallAll("imported")).isEqualTo(recallAll("cache"));
  }

  @Test
  void theDumpsCatalogueIsUsedWithoutAnotherImport() throws IOException {
    List<String> tasks = new ArrayList<>();
    try (Kbc kbc = builder().progress((task, done, total) -> tasks.add(task)).build()) {
      assertThat(kbc.page("Bulb")).extracting(Article::title, Article::revision)
          .containsExactly(Title.of("Light bulb"), 102L);
    }
    assertThat(tasks).isEmpty();
    try (Stream<Path> catalogues = Files.list(folder.resolve("cache/dumps"))) {
      assertThat(catalogues).hasSize(1);
    }
  }

  @Test
  void theBatchCarriesOnAndKeepsItsScores() throws IOException {
    List<String> before = Files.readAllLines(folder.resolve("batch/scores.csv"));
    Invocation run = kbc("batch", path("list.txt"), "--out", path("batch"), "--format", "json");
    assertThat(Files.readAllLines(folder.resolve("batch/scores.csv"))).as(run.err())
        .zipSatisfy(before, (row, old) -> assertThat(row).startsWith(old + ","));
  }

  @Test
  void theModelWithTheOverridesGivesTheSameTree() throws IOException, InterruptedException {
    JsonNode then = new ObjectMapper().readTree(folder.resolve("flashlight.json").toFile());
    try (Kbc kbc = builder().model(modelFromHistory()).overrides(folder.resolve("overrides.csv")).build()) {
      Result now = kbc.score("Flashlight");
      assertThat(now.nodes()).map(Node::title)
          .containsExactlyInAnyOrderElementsOf(then.get("nodes").findValuesAsText("title"));
      assertThat(now.score()).isEqualTo(then.get("score").asDouble());
      assertThat(now.provenance().model()).isEqualTo(then.at("/provenance/model").asText());
    }
  }

  private Path modelFromHistory() throws IOException, InterruptedException {
    Path model = Files.createDirectory(folder.resolve("model"));
    for (String file : List.of("config.json", "kbc.json", "model.safetensors", "tokenizer.json")) {
      // .ci/api-check fails without the history, so under .ci/run this is never skipped.
      assumeTrue(Files.exists(Path.of(".git")) && new ProcessBuilder("git", "show", RELEASE + ":models/" + file)
          .redirectOutput(model.resolve(file).toFile()).start().waitFor() == 0, "needs the git history");
    }
    return model;
  }

  private List<Outcome> recallAll(String cache) {
    try (Pipeline pipeline = builder().cache(folder.resolve(cache)).pipeline()) {
      AnalysisTable table = pipeline.store().analysisTable(pipeline.source().info(), ITS_ANALYSER);
      return TITLES.stream().map(title -> table.recall(title).orElseThrow()).toList();
    }
  }

  private Kbc.Builder builder() {
    return Kbc.builder().source(path("mill.xml")).cache(folder.resolve("cache"));
  }

  private Invocation kbc(String... args) {
    return Invocation.of(Stream.concat(
        Stream.of(args), Stream.of("--source", path("mill.xml"), "--cache", path("cache"))).toArray(String[]::new));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
