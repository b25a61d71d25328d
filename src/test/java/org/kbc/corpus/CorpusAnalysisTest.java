package org.kbc.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.ChildJvm;
import org.kbc.Kbc;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.method.PageAnalysis;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;
import org.kbc.source.dump.DamagedDumpException;
import org.kbc.source.dump.Dumps;
import org.kbc.source.dump.TestDumps;
import org.kbc.source.folder.FolderSource;
import org.kbc.store.AnalysisTable;
import org.kbc.store.CacheMode;
import org.kbc.store.Holdings;
import org.kbc.store.Scan;
import org.kbc.store.Store;
import org.kbc.tree.Settings;
import org.kbc.tree.rank.Ranker;
import org.kbc.tree.rank.Ranking;
import org.kbc.wikitext.OtherPages;

class CorpusAnalysisTest {
  private static final List<String> PAGES = List.of(
      page("Lamp", "Industrial, with a [[Light bulb]] and a [[Shade]]."),
      page("Bulb", "Industrial, of [[Sand]]."),
      redirect("Light bulb", "Bulb#Electric"),
      page("Sand", "Natural, of [[Quartz]]."),
      page("Ada Quill", "Other. She owned a [[Lamp]]."),
      page("Light", "It may be:\n* [[Lamp]]\n{{disambiguation}}"),
      page("Category:Lamps", 14, "", "Other."),
      redirect("Ping", "Pong"),
      redirect("Pong", "Ping"));
  private static final List<String> BORROWING = List.of(
      page("Mill", "Industrial.\n{{Excerpt|Drive|Parts}}\n{{Own parts}}"),
      page("Factory", "Industrial, with a [[mill]]."),
      page("Drive", "Industrial.\n==Parts==\nIt has a [[gear]]."),
      page("Template:Own parts", 10, "", "It has an [[axle]]."));

  @TempDir
  private Path folder;
  private Store store;
  private final FakeAnalyser analyser = new FakeAnalyser();
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void open() {
    store = Store.open(folder.resolve("cache"));
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void afterwardsTheStoreAloneAnswersForPagesRedirectsAndMissingTitles() throws IOException {
    Corpus dump = dump(PAGES);
    assertThat(run(dump, 3)).isEqualTo(new CorpusAnalysis.Counts(5, 2, 3, 0, false));

    Analyses stored = withoutPages(dump);
    assertThat(stored.of(Title.of("Light bulb"), Scope.FULL)).isInstanceOfSatisfying(Outcome.Analysed.class, bulb -> {
      assertThat(bulb.analysis().title()).hasToString("Bulb");
      assertThat(bulb.fragment()).isEqualTo("Electric");
    });
    assertThat(stored.of(Title.of("Sand"), Scope.PHYSICAL)).isInstanceOf(Outcome.Analysed.class);
    assertThat(stored.of(Title.of("Light"), Scope.FULL)).isInstanceOf(Outcome.Ambiguous.class);
    assertThat(stored.of(Title.of("Shade"), Scope.FULL)).isEqualTo(new Outcome.Missing());
    assertThat(stored.of(Title.of("Ping"), Scope.FULL)).isInstanceOf(Outcome.Unreadable.class);
    assertThat(analyser.analysed).containsExactlyInAnyOrder("Lamp", "Bulb", "Sand", "Ada Quill");
  }

  @Test
  void aPageOutsideTheArticlesIsNotTakenForMissing() throws IOException {
    Corpus dump = dump(PAGES);
    run(dump, 1);
    assertThat(store.analyses(dump, analyser, CacheMode.NORMAL).of(Title.of("Category:Lamps"), Scope.LEAF))
        .isInstanceOf(Outcome.Analysed.class);
    dump.close();
  }

  @ParameterizedTest
  @CsvSource({"ESSENTIAL,false", "PAPER,true"})
  void aPersonsLinksAreJudgedOnlyForTheMethodThatExpandsPeople(Method method, boolean judged) throws IOException {
    Corpus dump = dump(PAGES);
    new CorpusAnalysis(dump, new EntryAnalyser(analyser, method), analysisTable(dump), (name, reason) -> { })
        .run(false, 1, Progress.NONE);
    assertThat(analysisTable(dump).covers(Title.of("Ada Quill"), 0, Scope.FULL)).isEqualTo(judged);
  }

  @Test
  void aSecondRunAnalysesNothingUnlessAskedTo() throws IOException {
    Corpus dump = dump(PAGES);
    run(dump, 1);
    assertThat(run(dump, 1)).isEqualTo(new CorpusAnalysis.Counts(0, 0, 0, 0, true));
    assertThat(analysis(dump).run(true, 1, Progress.NONE).analysed()).isEqualTo(5);
  }

  @Test
  void aPageThatTripsTheAnalysisIsCountedButNotStoredAndTheNextRunRetriesIt() throws IOException {
    Corpus dump = dump(List.of(page("Clay", "Natural."), page("Odd", "Natural."), page("A|B", "Natural."),
        page("Sand", "Natural.")));
    analyser.beforeEach = title -> {
      if (title.text().equals("Odd")) {
        throw new IllegalStateException("a bug");
      }
    };
    assertThat(run(dump, 2)).isEqualTo(new CorpusAnalysis.Counts(2, 0, 0, 2, false));
    assertThat(warnings).containsExactly("Odd", "A|B");
    assertThat(analysisTable(dump).recall(Title.of("Odd"))).as("neither unreadable nor missing").isEmpty();

    analyser.beforeEach = title -> { };
    analyser.analysed.clear();
    run(dump, 2);
    assertThat(analyser.analysed).containsExactly("Odd");
    assertThat(analysisTable(dump).isWhole()).isTrue();
  }

  @Test
  void aFaultOfTheModelEndsTheRunAndTheNextCarriesOn() throws IOException {
    Corpus dump = dump(PAGES);
    analyser.beforeEach = title -> {
      if (title.text().equals("Sand")) {
        throw new KbcException("no model");
      }
    };
    assertThatThrownBy(() -> run(dump, 1)).hasMessage("no model");
    assertThat(analysisTable(dump).isWhole()).isFalse();

    analyser.beforeEach = title -> { };
    assertThat(run(dump, 1)).isEqualTo(new CorpusAnalysis.Counts(3, 0, 2, 0, true));
    assertThat(analyser.analysed).containsExactly("Lamp", "Bulb", "Sand", "Ada Quill");
  }

  @Test
  void aKilledRunLeavesNoGap() throws Exception {
    List<String> pages = IntStream.range(0, 2_500).mapToObj(i -> page("Rock " + i, "Natural.")).toList();
    Path file = Files.writeString(folder.resolve("rocks.xml"), TestDumps.xml(pages));
    Process process = ChildJvm.of(AnalysingProcess.class, folder, file.toString(), folder.resolve("cache").toString(),
        "Rock 2400").start();
    try {
      assertThat(process.inputReader(UTF_8).lines().anyMatch("hanging"::equals)).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    Corpus dump = Dumps.open(file, folder, Progress.NONE);
    assertThat(analysisTable(dump).isWhole()).isFalse();
    assertThat(run(dump, 2).analysed()).isBetween(100L, 2_100L);
    assertThat(store.holdings()).singleElement().extracting(Holdings::analyses).isEqualTo(2_500L);
  }

  @Test
  void aTruncatedDumpKeepsWhatWasReadAndProvesNothingMissing() throws IOException {
    String xml = TestDumps.xml(PAGES);
    Path file = Files.writeString(folder.resolve("cut.xml"), xml.substring(0, xml.indexOf("Natural")));
    Corpus dump = Dumps.open(file, folder, Progress.NONE);
    assertThatThrownBy(() -> run(dump, 2)).isInstanceOf(DamagedDumpException.class);
    assertThat(analysisTable(dump).recall(Title.of("Bulb"))).isPresent();
    assertThat(analysisTable(dump).recall(Title.of("Sand"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anArticleIsReadWithItsTemplatesAndExcerptsWhereverTheyStandInTheDump(boolean indexed) throws IOException {
    try (Corpus dump = indexed ? dump(BORROWING) : Dumps.open(
        Files.writeString(folder.resolve("mill.xml"), TestDumps.xml(BORROWING)), folder, Progress.NONE)) {
      run(dump, 2);
      assertThat(partsOfMill(dump)).containsExactly("Gear", "Axle");
    }
  }

  @Test
  void whatAJobReadByItselfIsIncompleteInARankingUntilTheNextRunAddsItsText() throws IOException {
    try (Corpus dump = dump(BORROWING)) {
      try (Scan scan = analysisTable(dump).scan("tables", true)) {
        EntryAnalyser task = new EntryAnalyser(analyser, Method.ESSENTIAL);
        dump.scan(1, entry -> entry, entry -> {
          if (EntryAnalyser.concerns(entry)) {
            task.analyse(entry, OtherPages.NONE, 1).prepare().accept(scan);
          }
        }, Progress.NONE);
        scan.finish();
      }
      assertThat(incompleteTrees(dump)).containsExactlyInAnyOrder("Mill", "Factory");

      analyser.analysed.clear();
      assertThat(run(dump, 2)).isEqualTo(new CorpusAnalysis.Counts(1, 1, 0, 0, true));
      assertThat(analyser.analysed).containsExactly("Mill");
      assertThat(partsOfMill(dump)).containsExactly("Gear", "Axle");
      assertThat(incompleteTrees(dump)).isEmpty();
    }
  }

  @Test
  void inATruncatedDumpAnArticleIsKeptAndSaysWhatItLacks() throws IOException {
    String xml = TestDumps.xml(BORROWING);
    Path file = Files.writeString(folder.resolve("cut.xml"), xml.substring(0, xml.indexOf("[[axle]]")));
    try (Corpus dump = Dumps.open(file, folder, Progress.NONE)) {
      assertThatThrownBy(() -> run(dump, 2)).isInstanceOf(DamagedDumpException.class);
      assertThat(storedMill(dump).transclusions().lacking())
          .contains("Template:Own parts (the dump is truncated or corrupt)");
    }
  }

  @Test
  void aCacheClearedMeanwhileIsNotTakenForWhole() throws IOException {
    Corpus dump = dump(PAGES);
    analyser.beforeEach = title -> store.clear();
    assertThatThrownBy(() -> run(dump, 1)).hasMessageContaining("cleared");
    assertThat(analysisTable(dump).recall(Title.of("Shade"))).isEmpty();
  }

  @Test
  void ofARepeatedArticleTheNewestRevisionCounts() throws IOException {
    Corpus dump = dump(List.of(page("Sand", "Natural.").replace("<id>70<", "<id>71<"), page("Sand", "Other."),
        redirect("Sand", "Quartz")));
    run(dump, 1);
    assertThat(withoutPages(dump).of(Title.of("Sand"), Scope.LEAF)).isInstanceOfSatisfying(Outcome.Analysed.class,
        sand -> assertThat(sand.analysis().revision()).isEqualTo(71));
  }

  @Test
  void aFoldersBadFileStaysUnreadableRatherThanMissing() throws IOException {
    Path pages = Files.createDirectory(folder.resolve("pages"));
    Files.writeString(pages.resolve("Shade.html"), "");
    Corpus saved = new FolderSource(pages);
    run(saved, 1);
    assertThat(withoutPages(saved).of(Title.of("Shade"), Scope.LEAF))
        .isEqualTo(PageAnalysis.withoutPage(saved.find(Title.of("Shade")))).isInstanceOf(Outcome.Unreadable.class);
  }

  private Analysis storedMill(Corpus corpus) {
    return ((Outcome.Analysed) analysisTable(corpus).recall(Title.of("Mill")).orElseThrow()).analysis();
  }

  private List<String> partsOfMill(Corpus corpus) {
    return storedMill(corpus).links().stream().map(link -> link.target().text()).toList();
  }

  private List<String> incompleteTrees(Corpus corpus) {
    Settings settings = Kbc.builder().settings();
    return new Ranker(StoredGraph.read(analysisTable(corpus), analyser::decide, settings, Progress.NONE), settings)
        .rank(1, Progress.NONE).things().stream().filter(thing -> !thing.complete()).map(Ranking.Scored::entity)
        .toList();
  }

  private Corpus dump(List<String> pages) throws IOException {
    return Dumps.open(TestDumps.multistream(folder.resolve("mill.xml.bz2"), 2, pages), folder, Progress.NONE);
  }

  private AnalysisTable analysisTable(Corpus corpus) {
    return store.analysisTable(corpus.info(), FakeAnalyser.ID);
  }

  private CorpusAnalysis analysis(Corpus corpus) {
    return new CorpusAnalysis(
        corpus, new EntryAnalyser(analyser, Method.ESSENTIAL), analysisTable(corpus),
        (name, reason) -> warnings.add(name));
  }

  private CorpusAnalysis.Counts run(Corpus corpus, int threads) {
    return analysis(corpus).run(false, threads, Progress.NONE);
  }

  private Analyses withoutPages(Corpus corpus) {
    return store.analyses(new PageSource() {
      @Override
      public SourceInfo info() {
        return corpus.info();
      }

      @Override
      public Lookup find(Title title) {
        throw new AssertionError("the source was asked for " + title);
      }

      @Override
      public List<Title> suggest(Title missing) {
        return List.of();
      }

      @Override
      public void close() {
        // It holds nothing.
      }
    }, analyser, CacheMode.NORMAL);
  }
}
