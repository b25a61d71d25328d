package org.kbc.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.corpus.CorpusAnalysis;
import org.kbc.corpus.EntryAnalyser;
import org.kbc.corpus.Manifest;
import org.kbc.corpus.Tables;
import org.kbc.source.Lookup;
import org.kbc.source.dump.TestDumps;
import org.kbc.source.sample.SampleSource;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Store;

/** The job in local mode, with the bundled model. With no minimum confidence, any model gives some edges. */
class AnalyzeJobTest {
  private static final List<String> PAGES = List.of(
      page("Torch", "A '''torch''' is a portable electric lamp. It consists of a [[light bulb]] and a [[battery]]."),
      page("Bulb", "A '''bulb''' is an electric light. It is made of [[glass]] and a [[tungsten]] [[filament]]."),
      redirect("Light bulb", "Bulb#Electric"),
      page("Light", "It may be:\n* [[Torch]]\n{{disambiguation}}"),
      page("Stub", "").replace("<text></text>", "<text bytes=\"9\" id=\"1\"/>"),
      page("Category:Lamps", 14, "", "Lamps."),
      page("Torch", "An older text.").replace("<id>70<", "<id>69<"));

  private static SparkSession spark;

  @TempDir
  private Path folder;
  private final StringWriter err = new StringWriter();

  @BeforeAll
  static void start() {
    spark = SparkSession.builder().master("local[2]").config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1").config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 2).getOrCreate();
    spark.sparkContext().setLogLevel("OFF");
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void aDumpGivesWhatOneMachineDoesAndItsBadPageIsCounted() throws IOException {
    Path dump = TestDumps.multistream(folder.resolve("mill.xml.bz2"), 2, PAGES);
    assertThat(submit(dump)).as(err::toString).isZero();
    assertThat(err.toString()).contains("articles: 4 (unreadable: 1)", "redirects: 1");

    List<Outcome> outcomes = sameOnBothRoutes(dump, "Torch", "Bulb", "Light", "Stub", "Light bulb", "Glass");
    List<String> accepted = outcomes.subList(0, 2).stream().map(outcome -> ((Outcome.Analysed) outcome).analysis())
        .flatMap(article -> article.links().stream().filter(link -> link.role() != null)
            .map(link -> article.title() + ">" + link.target() + ">" + link.role().label())).toList();
    assertThat(spark.read().parquet(tables().resolve(Manifest.EDGES).toString()).select("title", "target", "role")
        .collectAsList()).map((Row row) -> row.mkString(">"))
        .isNotEmpty().containsExactlyInAnyOrderElementsOf(accepted);

    assertThat(submit(dump)).isEqualTo(2);
    assertThat(err.toString()).contains("is not empty");
  }

  @Test
  void aFolderIsSplitByFileAndKnownAsTheSameSource() throws IOException {
    Path pages = Files.createDirectories(folder.resolve("saved pages"));
    try (SampleSource sample = new SampleSource()) {
      Files.writeString(pages.resolve("a: 100%.html"), ((Lookup.Found) sample.find(Title.of("Toaster"))).page().text());
    }
    Files.writeString(pages.resolve("Empty.html"), "");
    Files.writeString(pages.resolve("redirects.tsv"), "Toast maker\tToaster\n");
    assertThat(submit(pages)).as(err::toString).isZero();
    assertThat(sameOnBothRoutes(pages, "Toast maker", "Empty", "Glass")).map(Object::getClass).map(Class::getSimpleName)
        .containsExactly("Analysed", "Unreadable", "Missing");
  }

  @Test
  void aTruncatedDumpFailsInOneLineAndLeavesNothingToImport() throws IOException {
    Path dump = TestDumps.multistream(folder.resolve("mill.xml.bz2"), 2, PAGES.subList(2, 6));
    byte[] whole = Files.readAllBytes(dump);
    Files.write(dump, Arrays.copyOf(whole, whole.length - 100));
    assertThat(submit(dump)).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains("mill.xml.bz2 from byte", "truncated");
    assertThat(tables().resolve(Manifest.FILE)).doesNotExist();

    Files.write(dump, whole);
    assertThat(submit(dump)).as(err::toString).isZero();
  }

  @Test
  void aPartWithoutItsIndexAndItsFellowsIsWarnedOf() throws IOException {
    Path dump = TestDumps.multistream(folder.resolve("whole.xml.bz2"), 2, PAGES.subList(2, 4));
    Path first = Files.copy(dump, folder.resolve("enwiki-pages-articles-multistream1.xml-p1p9.bz2"));
    Files.copy(dump, folder.resolve("enwiki-pages-articles-multistream2.xml-p10p19.bz2"));
    assertThat(submit(first)).as(err::toString).isZero();
    assertThat(err.toString()).contains("is only one of 2 parts", "its index is missing");
  }

  @Test
  void aFolderOfStructuredContentsIsRefusedForWhatItIs() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.writeString(parts.resolve("enwiki_namespace_0_0.ndjson"),
        "{\"name\":\"Mill\",\"identifier\":1,\"abstract\":\"A mill.\",\"sections\":[],\"infoboxes\":[]}\n");
    assertThat(submit(parts)).isEqualTo(2);
    assertThat(err.toString()).contains("Structured Contents");
  }

  private int submit(Path source) {
    return AnalyzeJob.run(new PrintWriter(err, true),
        source.toString(), "--out", tables().toString(), "--pages-per-task=2", "--min-confidence=0");
  }

  private Path tables() {
    return folder.resolve("tables");
  }

  private List<Outcome> sameOnBothRoutes(Path source, String... titles) {
    try (Store imported = Store.open(folder.resolve("imported"));
        Pipeline local =
            Kbc.builder().source(source.toString()).cache(folder.resolve("local")).minConfidence(0).pipeline()) {
      Tables tables = Tables.open(tables());
      tables.loadInto(imported.analysisTable(tables.manifest().source(), tables.manifest().analyser()), Progress.NONE);
      new CorpusAnalysis(local.corpus(), new EntryAnalyser(local.analyser(), Method.ESSENTIAL), local.analysisTable(),
          (name, reason) -> { }).run(false, 1, Progress.NONE);

      assertThat(imported.holdings()).isEqualTo(local.store().holdings());
      List<Outcome> outcomes = recall(imported.analysisTable(local.source().info(), local.analyser().id()), titles);
      assertThat(outcomes).isEqualTo(recall(local.analysisTable(), titles));
      return outcomes;
    }
  }

  private static List<Outcome> recall(AnalysisTable table, String... titles) {
    return Stream.of(titles).map(title -> table.recall(Title.of(title)).orElseThrow()).toList();
  }
}
