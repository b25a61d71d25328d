package org.kbc.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kbc.Kbc;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.SourceInfo;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Scan;
import org.kbc.store.Store;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.Grower;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;
import org.kbc.tree.rank.Ranker;
import org.kbc.tree.rank.Ranking;
import org.kbc.tree.rank.Ranking.Component;
import org.kbc.tree.rank.Ranking.Scored;

class StoredGraphTest {
  private static final SourceInfo SOURCE = new SourceInfo("made up", "made up", true, true);
  private static final int THINGS = 300;

  @TempDir
  private Path cache;
  private Store store;
  private AnalysisTable table;

  @BeforeEach
  void open() {
    store = Store.open(cache);
    table = store.analysisTable(SOURCE, "any");
  }

  @AfterEach
  void close() {
    store.close();
  }

  static Stream<Settings> settings() {
    AnalysisSettings usual = AnalysisSettings.DEFAULT;
    return Stream.of(
        Settings.DEFAULT,
        new Settings(usual, 4, false, true, 40, List.of(), Map.of(), List.of()),
        new Settings(new AnalysisSettings(Method.PAPER, 10, 0.5), 2, true, false, 99, List.of(), Map.of(), List.of()),
        new Settings(usual, 3, true, false, 2_000, List.of(Title.of("Alias 3")), Map.of(Title.of("Thing 4"), 2.5),
            List.of(new EdgeOverride(Title.of("Thing 0"), Title.of("Alias 299"), Role.PART))),
        new Settings(usual, 2, true, false, 2_000, List.of(), Map.of(), List.of(), false,
            List.of(new ShareOverride(Title.of("Alias 2"), Title.of("Thing 6"), 0.3)),
            List.of(new KindOverride(Title.of("Alias 8"), Kind.NATURAL))));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void everyRowIsWhatTheFullAnalysesScore(Settings settings) {
    fillAtRandom();
    Analyses full = (title, scope) -> table.recall(title).orElseThrow();
    Grower grower = new Grower(full, settings, new Provenance("", "", true, "", ""), 1);

    List<Scored> things = rank(settings).things();

    assertThat(things).hasSizeGreaterThan(THINGS / 2).allSatisfy(thing -> {
      Result tree = grower.grow((Outcome.Analysed) full.of(Title.of(thing.entity()), Scope.FULL), Progress.NONE);
      assertThat(List.of(thing.score(), thing.nodes(), thing.complete()))
          .isEqualTo(List.of(tree.score(), tree.nodes().size(), tree.complete()));
    });
  }

  @Test
  void ranksMadeThingsByScoreAndComponentsByTheirDependents() {
    try (Scan scan = table.scan("", true)) {
      scan.add(row("Torch", Kind.INDUSTRIAL, 5, true, part("Bulb"), part("Ada Quill")));
      scan.add(row("Lamp", Kind.INDUSTRIAL, 5, true, part("Bulb"), part("Sand"), part("Shade")));
      scan.add(row("Bulb", Kind.INDUSTRIAL, 2, true, part("Sand")));
      scan.add(row("Sand", Kind.NATURAL, 90, true));
      scan.add(row("Ada Quill", Kind.OTHER, 90, false));
      scan.finish();
    }
    Ranking ranking = rank(Settings.DEFAULT);
    assertThat(ranking.things()).containsExactly(new Scored("Lamp", 7, 4, 5, Kind.INDUSTRIAL, true),
        new Scored("Torch", 7, 4, 5, Kind.INDUSTRIAL, true), new Scored("Bulb", 2, 2, 2, Kind.INDUSTRIAL, true));
    assertThat(ranking.components()).containsExactly(new Component("Sand", Kind.NATURAL, 3, 2),
        new Component("Bulb", Kind.INDUSTRIAL, 2, 2), new Component("Shade", null, 1, 1));
  }

  @Test
  void anOverriddenKindDecidesWhetherAThingIsRanked() {
    table.putAll(List.of(row("Ada Quill", Kind.INDUSTRIAL, 9, true), row("Nylon", Kind.NATURAL, 5, true)), List.of());
    Settings corrected = Kbc.builder().overrideKind("Ada Quill", Kind.OTHER).overrideKind("Nylon", Kind.INDUSTRIAL)
        .settings();

    assertThat(rank(corrected).things()).containsExactly(new Scored("Nylon", 5, 1, 5, Kind.INDUSTRIAL, true));
  }

  @Test
  void aTreeThatNeedsWhatWasNeverAnalysedIsIncomplete() {
    table.putAll(List.of(row("Lamp", Kind.INDUSTRIAL, 9, true, part("Shade")),
        row("Torch", Kind.INDUSTRIAL, 5, true, part("Bulb")), row("Bulb", Kind.INDUSTRIAL, 2, false),
        row("Nail", Kind.PREINDUSTRIAL, 1, true)), List.of());
    assertThat(rank(Settings.DEFAULT).things()).map(thing -> thing.entity() + " " + thing.complete())
        .containsExactly("Lamp false", "Torch false", "Bulb false", "Nail true");
  }

  private Ranking rank(Settings settings) {
    return new Ranker(StoredGraph.read(table, link -> link, settings, Progress.NONE), settings).rank(2, Progress.NONE);
  }

  /** Links of every sort that a tree tells apart. */
  private void fillAtRandom() {
    Random random = new Random(7);
    List<String> spellings = List.of("Thing %d", "Thing %d", "Thing %d", "Alias %d", "Thing-%d", "TH%d", "Gone %d");
    try (Scan scan = table.scan("", true)) {
      for (int i = 0; i < THINGS; i++) {
        Verdict[] links = new Verdict[random.nextInt(9)];
        Arrays.setAll(links, place -> {
          String target = spellings.get(random.nextInt(spellings.size())).formatted(random.nextInt(THINGS / 10));
          return new Verdict(Title.of(target), random.nextInt(4) == 0 ? "Design" : "",
              List.of(random.nextBoolean() ? target : "casing"), 1,
              random.nextInt(5) == 0 ? null : Role.values()[random.nextInt(3)], random.nextDouble(), "", List.of(),
              random.nextInt(3), null, random.nextInt(4) == 0 ? null : share(random));
        });
        Kind kind = random.nextBoolean() ? Kind.INDUSTRIAL : Kind.values()[random.nextInt(Kind.values().length)];
        scan.add(row("Thing " + i, kind, random.nextInt(40), true, links));
        scan.add(new Entry.Redirect(Title.of("Alias " + i), Title.of("Thing " + i), i % 4 == 1 ? "Use" : "", 0));
      }
      scan.add(new Entry.Redirect(Title.of("Gone 1"), Title.of("Gone 1"), "", 0));
      scan.add(new AnalysisTable.Row(Title.of("Gone 2"), new AnalysisTable.Version(0, 0),
          new Outcome.Unreadable("too long")));
      scan.add(new AnalysisTable.Row(
          Title.of("Gone 3"), new AnalysisTable.Version(0, 0), new Outcome.Ambiguous(Title.of("Gone 3"), List.of())));
      scan.finish();
    }
  }

  private static ShareEstimate share(Random random) {
    double likely = random.nextDouble();
    return new ShareEstimate(likely * 0.7, likely * 0.3, (1 - likely) * 0.4, (1 - likely) * 0.6, List.of());
  }

  private static Verdict part(String target) {
    return new Verdict(Title.of(target), "", List.of(), 1, Role.PART, 1, "", List.of(), 0);
  }

  private static AnalysisTable.Row row(String title, Kind kind, int kv, boolean judged, Verdict... links) {
    Map<String, String> acronyms = IntStream.range(0, THINGS / 10).boxed()
        .collect(Collectors.toMap(number -> "TH" + number, number -> "thing " + number));
    return new AnalysisTable.Row(Title.of(title), new AnalysisTable.Version(1, 1), new Outcome.Analysed(
        new Analysis(Title.of(title), 1, "", kind, Collections.nCopies(kv, new Work(Work.Type.BOOK, "A book")), judged,
            List.of(links), new Vocabulary(acronyms, Map.of(), 0)), ""));
  }
}
