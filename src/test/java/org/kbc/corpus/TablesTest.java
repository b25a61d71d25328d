package org.kbc.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blue.strategic.parquet.ParquetWriter;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.ChildJvm;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;
import org.kbc.source.SourceInfo;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Holdings;
import org.kbc.store.RecordJson;
import org.kbc.store.Store;

class TablesTest {
  private static final SourceInfo SOURCE = new SourceInfo("dump:1", "mill.xml", true, false);
  private static final Title CANDLE = Title.of("Candle");
  private static final Outcome ANALYSED = new Outcome.Analysed(new Analysis(CANDLE, 7, "https://mill.example/Candle",
      Kind.PREINDUSTRIAL, List.of(new Work(Work.Type.BOOK, "A book")), true,
      List.of(new Verdict(Title.of("Wick"), "Braid", List.of("wick"), 3, Role.PART, 0.1 + 0.2, "a part",
              List.of(new Evidence("It is 2 µm \"thick\" 🕯.", "part")), 2),
          new Verdict(Title.of("Moth"), "", List.of(), 1, null, 0, "", List.of(), 0)),
      new Vocabulary(Map.of("CP", "candle power"), Map.of("flame", 3), 99)), "");
  private static final Outcome AMBIGUOUS = new Outcome.Ambiguous(Title.of("Light"), List.of(CANDLE));

  @TempDir
  private Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    write(Manifest.ARTICLES, "required int64 revision; required int64 digest;", List.of("title", "status", "detail"),
        List.of(article("Candle", ANALYSED), article("Light", AMBIGUOUS),
            article("Huge", new Outcome.Unreadable("too long"))));
    write(Manifest.REDIRECTS, "", List.of("title", "target", "fragment"),
        List.of(Map.of("title", "Taper", "target", "Candle", "fragment", "")));
    Files.writeString(manifest(), new Manifest(Manifest.FORMAT, SOURCE, "any", 0.5, 3, 1, 1, 1).toJson());
  }

  @Test
  void everyOutcomeArrivesAsItLeftHoweverOftenItIsImported() {
    try (Store store = Store.open(folder.resolve("cache"))) {
      AnalysisTable table = store.analysisTable(SOURCE, "any");
      Tables.open(folder).loadInto(table, Progress.NONE);
      Tables.open(folder).loadInto(table, Progress.NONE);
      assertThat(Stream.of("Taper", "Light", "Huge", "Wick").map(title -> table.recall(Title.of(title)).orElseThrow()))
          .containsExactly(ANALYSED, AMBIGUOUS, new Outcome.Unreadable("too long"), new Outcome.Missing());
      assertThat(store.holdings()).containsExactly(new Holdings("mill.xml", 0, 1, 0, 3));
    }
  }

  @Test
  void aPageThatFailedOnTheClusterIsLeftToBeAnalysedHere() throws IOException {
    PathUtils.deleteDirectory(folder.resolve(Manifest.ARTICLES));
    write(Manifest.ARTICLES, "required int64 revision; required int64 digest;", List.of("title", "status", "detail"),
        List.of(article("Odd", new Outcome.Failed("a bug")), article("Light", AMBIGUOUS), article("Candle", ANALYSED)));
    try (Store store = Store.open(folder.resolve("cache"))) {
      AnalysisTable table = store.analysisTable(SOURCE, "any");
      Tables.open(folder).loadInto(table, Progress.NONE);
      assertThat(table.recall(CANDLE)).contains(ANALYSED);
      assertThat(table.recall(Title.of("Odd"))).isEmpty();
    }
  }

  @Test
  @Timeout(120)
  void aKilledImportIsNotTakenForWholeAndCanBeRepeated() throws IOException, InterruptedException {
    int redirects = 5_000;
    PathUtils.deleteDirectory(folder.resolve(Manifest.REDIRECTS));
    write(Manifest.REDIRECTS, "", List.of("title", "target", "fragment"), IntStream.range(0, redirects)
        .mapToObj(i -> Map.<String, Object>of("title", "Taper " + i, "target", "Candle", "fragment", "")).toList());
    Files.writeString(manifest(), new Manifest(Manifest.FORMAT, SOURCE, "any", 0.5, 3, 1, redirects, 1).toJson());
    Path cache = folder.resolve("cache");
    Process child = ChildJvm.of(ImportingProcess.class, folder, folder.toString(), cache.toString(), "3000").start();
    try {
      assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("hanging");
    } finally {
      child.destroyForcibly().waitFor();
    }
    try (Store store = Store.open(cache)) {
      AnalysisTable table = store.analysisTable(SOURCE, "any");
      assertThat(table.recall(Title.of("Taper 0"))).contains(ANALYSED);
      assertThat(table.recall(Title.of("Taper 4999"))).as("not yet known, rather than missing").isEmpty();
      Tables.open(folder).loadInto(table, Progress.NONE);
      assertThat(table.isWhole()).isTrue();
      assertThat(store.holdings()).containsExactly(new Holdings("mill.xml", 0, redirects, 0, 3));
    }
  }

  @Test
  void theJsonOfFormatOneIsStillReadAndItsNamesStillWritten() throws IOException {
    String formatOne = """
        {"title":"Candle","revision":7,"url":"https://mill.example/Candle","kind":"preindustrial",\
        "works":[{"type":"book","text":"A book"}],"links_judged":true,"links":[{"target":"Wick","fragment":"Braid",\
        "phrases":["wick"],"frequency":3,"role":"part","confidence":0.30000000000000004,"reason":"a part",\
        "evidence":[{"sentence":"It is 2 µm \\"thick\\" 🕯.","relation":"part"}],"alternatives":2},\
        {"target":"Moth","fragment":"","phrases":[],"frequency":1,"role":null,"confidence":0.0,"reason":"",\
        "evidence":[],"alternatives":0}],\
        "vocabulary":{"acronyms":{"CP":"candle power"},"word_counts":{"flame":3},"words":99}}""";
    assertThat(new Outcome.Analysed(RecordJson.readAnalysis(formatOne), "")).isEqualTo(ANALYSED);

    JsonNode written = RecordJson.read((String) article("Candle", ANALYSED).get("detail"), JsonNode.class);
    assertThat(RecordJson.read(formatOne, JsonNode.class).properties()).allSatisfy(old -> {
      if (old.getKey().equals("links")) {
        assertThat(written.at("/links/0").properties()).containsAll(old.getValue().get(0).properties());
      } else {
        assertThat(written.get(old.getKey())).isEqualTo(old.getValue());
      }
    });
  }

  @Test
  void aFileLostOrDoubledOnTheWayIsNoticed() throws IOException {
    Files.copy(part(Manifest.ARTICLES), part(Manifest.ARTICLES).resolveSibling("copy.parquet"));
    assertRefused("has 6 rows, but the job wrote 3");
    Files.delete(part(Manifest.ARTICLES));
    Files.delete(part(Manifest.REDIRECTS));
    assertRefused("has 0 rows, but the job wrote 1");
  }

  @Test
  void aTruncatedFileIsNamed() throws IOException {
    Files.write(part(Manifest.ARTICLES), Arrays.copyOf(Files.readAllBytes(part(Manifest.ARTICLES)), 100));
    assertRefused(part(Manifest.ARTICLES) + " is damaged");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"{\"format\":3,\"new\":1}|table format 3", "{\"format\":1}|is damaged",
      "null|is damaged", "{|is damaged", "''|is damaged"})
  void aManifestOfNoUseIsRefused(String json, String reason) throws IOException {
    Files.writeString(manifest(), json);
    assertRefused(reason);
  }

  @Test
  void anUnfinishedJobIsRefused() throws IOException {
    Files.delete(manifest());
    assertRefused("a Spark job that finished");
  }

  private void assertRefused(String reason) {
    assertThatThrownBy(() -> Tables.open(folder)).isInstanceOf(BadInputException.class).hasMessageContaining(reason);
  }

  private Path manifest() {
    return folder.resolve(Manifest.FILE);
  }

  private Path part(String table) {
    return folder.resolve(table).resolve("part-0.parquet");
  }

  private static Map<String, Object> article(String title, Outcome outcome) {
    ArticleRow row = ArticleRow.of(new PageOutcome(title, new AnalysisTable.Version(7, -1), outcome));
    return Map.of("title", row.title(), "revision", row.revision(), "digest", row.digest(), "status", row.status(),
        "detail", row.detail());
  }

  private void write(String table, String numbers, List<String> texts, List<Map<String, Object>> rows)
      throws IOException {
    Files.createDirectory(folder.resolve(table));
    String schema = texts.stream().map(column -> "required binary " + column + " (STRING);")
        .collect(Collectors.joining(" ", "message row { " + numbers + " ", " }"));
    try (ParquetWriter<Map<String, Object>> writer = ParquetWriter.writeFile(
        MessageTypeParser.parseMessageType(schema), part(table).toFile(), (row, out) -> row.forEach(out::write))) {
      for (Map<String, Object> row : rows) {
        writer.write(row);
      }
    }
  }
}
