package org.kbc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.live.MockWiki.html;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.method.Analyser;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;

class StoredAnalysesTest {
  private static final Title CANDLE = Title.of("Candle");
  private static final Title TAPER = Title.of("Taper");
  private static final Title LIGHT = Title.of("Light");
  private static final Title NOTHING = Title.of("Nothing");

  private final Map<Title, Lookup> pages = new HashMap<>(Map.of(
      CANDLE, found(CANDLE, 7, "<p>A candle burns.</p>", ""),
      TAPER, found(CANDLE, 7, "<p>A candle burns.</p>", "Tapers"),
      LIGHT, found(LIGHT, 1, "<ul><li><a href=\"/wiki/Candle\">Wax</a></li></ul><div id=\"disambigbox\"></div>", "")));
  private final List<Title> finds = new CopyOnWriteArrayList<>();
  private final List<Title> analysed = new CopyOnWriteArrayList<>();
  private SourceInfo info = new SourceInfo("one", "one", false, false);
  private String analyserId = "first";
  private CacheMode mode = CacheMode.NORMAL;
  private Duration analysisTime = Duration.ZERO;
  @TempDir
  private Path cache;

  @Test
  void aRepeatGivesTheSameOutcomeWithoutAnalysing() {
    List<Outcome> first = run(Scope.FULL, TAPER, CANDLE);

    assertThat(first).containsExactly(new Outcome.Analysed(Examples.analysis(CANDLE, 7, true), "Tapers"),
        new Outcome.Analysed(Examples.analysis(CANDLE, 7, true), ""));
    assertThat(run(Scope.FULL, TAPER, CANDLE)).isEqualTo(first);
    assertThat(analysed).containsExactly(CANDLE);
  }

  @Test
  void anAnalysisExpiresWithThePagesThatItDrewOn() {
    pages.put(CANDLE, wikitext(CANDLE, 7, "{{Excerpt|Light}}"));
    pages.remove(LIGHT);
    assertThat(lacking(run(Scope.FULL, CANDLE))).containsExactly("Light (there is no such page)");

    for (long revision : List.of(1, 1, 2)) {
      pages.put(LIGHT, wikitext(LIGHT, revision, "It has a [[wick]]."));
      assertThat(lacking(run(Scope.FULL, CANDLE))).isEmpty();
    }
    assertThat(analysed).hasSize(3);
  }

  @Test
  void textThatAFixedSourceCouldNotGiveIsAskedForAgain() {
    info = new SourceInfo("dump", "dump", true, false);
    pages.put(CANDLE, wikitext(CANDLE, 7, "{{Excerpt|Light}}"));
    pages.put(LIGHT, new Lookup.Failed("the disk is away"));
    assertThat(lacking(run(Scope.FULL, CANDLE))).containsExactly("Light (the disk is away)");

    pages.put(LIGHT, wikitext(LIGHT, 1, "It has a [[wick]]."));
    assertThat(lacking(run(Scope.FULL, CANDLE))).isEmpty();
    finds.clear();
    run(Scope.FULL, CANDLE);
    assertThat(finds).isEmpty();
  }

  private static Lookup wikitext(Title title, long revision, String text) {
    return new Lookup.Found(new Page(title, revision, "", Page.Markup.WIKITEXT, text), "");
  }

  private static List<String> lacking(List<Outcome> outcomes) {
    return ((Outcome.Analysed) outcomes.get(0)).analysis().transclusions().lacking();
  }

  @Test
  void aFixedSourceIsNotAskedAgain() {
    info = new SourceInfo("dump", "dump", true, false);
    List<Outcome> first = run(Scope.FULL, TAPER, LIGHT, NOTHING);
    assertThat(first).endsWith(new Outcome.Ambiguous(LIGHT, List.of(CANDLE)), new Outcome.Missing());
    finds.clear();

    assertThat(run(Scope.FULL, TAPER, LIGHT, NOTHING)).isEqualTo(first);
    assertThat(run(Scope.LEAF, CANDLE)).containsExactly(new Outcome.Analysed(Examples.analysis(CANDLE, 7, true), ""));
    assertThat(finds).isEmpty();
  }

  @Test
  void aNewRevisionTextSourceOrAnalyserIsAnalysedAfresh() {
    List<Runnable> changes = List.of(
        () -> pages.put(CANDLE, found(CANDLE, 0, "<p>A candle burns.</p>", "")),
        () -> pages.put(CANDLE, found(CANDLE, 0, "<p>A candle glows.</p>", "")),
        () -> info = new SourceInfo("two", "one", false, false),
        () -> analyserId = "second");
    run(Scope.FULL, CANDLE);
    for (Runnable change : changes) {
      analysed.clear();
      change.run();
      run(Scope.FULL, CANDLE, CANDLE);
      assertThat(analysed).containsExactly(CANDLE);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLeafsAnalysisServesOnlyScopesThatItCovers(boolean fixed) {
    info = new SourceInfo("one", "one", fixed, false);
    run(Scope.LEAF, CANDLE);
    run(Scope.INDUSTRIAL, CANDLE);
    assertThat(analysed).hasSize(1);

    assertThat(run(Scope.PHYSICAL, CANDLE))
        .containsExactly(new Outcome.Analysed(Examples.analysis(CANDLE, 7, true), ""));
    run(Scope.FULL, CANDLE);
    assertThat(analysed).hasSize(2);
  }

  @Test
  void aFailureIsNotStored() {
    info = new SourceInfo("dump", "dump", true, false);
    Lookup page = pages.put(CANDLE, new Lookup.Failed("the disk hiccuped"));
    assertThat(run(Scope.FULL, CANDLE)).containsExactly(new Outcome.Failed("the disk hiccuped"));

    pages.put(CANDLE, page);
    assertThat(run(Scope.FULL, CANDLE)).hasExactlyElementsOfTypes(Outcome.Analysed.class);
  }

  @Test
  void refreshAnalysesEachPageOnceMore() {
    info = new SourceInfo("dump", "dump", true, false);
    run(Scope.FULL, CANDLE);
    mode = CacheMode.REFRESH;
    run(Scope.FULL, CANDLE, TAPER, CANDLE);

    assertThat(analysed).hasSize(2);
  }

  @Test
  void threadsThatWantOnePageShareTheWork() {
    info = new SourceInfo("dump", "dump", true, false);
    analysisTime = Duration.ofMillis(200);
    try (Store store = Store.open(cache)) {
      Analyses analyses = store.analyses(new Source(), new Counting(), mode);
      Stream.of(TAPER, TAPER, Title.of("Dip"))
          .map(title -> CompletableFuture.supplyAsync(() -> analyses.of(title, Scope.FULL), r -> new Thread(r).start()))
          .toList().forEach(CompletableFuture::join);
    }
    assertThat(finds).containsExactlyInAnyOrder(TAPER, Title.of("Dip"));
    assertThat(analysed).containsExactly(CANDLE);
  }

  @Test
  void whatIsWrittenInBulkAnswersLookUpsAndStreamsBack() {
    info = new SourceInfo("dump", "dump", true, false);
    List<Corpus.Entry.Redirect> redirects = List.of(new Corpus.Entry.Redirect(Title.of("Dip"), TAPER, "", 0),
        new Corpus.Entry.Redirect(TAPER, CANDLE, "Tapers", 0));
    List<AnalysisTable.Summary> summaries = new ArrayList<>();
    try (Store store = Store.open(cache)) {
      AnalysisTable table = store.analysisTable(info, analyserId);
      table.putAll(List.of(row(CANDLE, true), row(CANDLE, false), row(Title.of("Brick"), false),
          new AnalysisTable.Row(LIGHT, new AnalysisTable.Version(1, 1), new Outcome.Unreadable("too large"))),
          redirects);
      store.analysisTable(info, "another").putAll(List.of(row(NOTHING, true)), List.of());
      table.forEachSummary(summaries::add);
      assertThat(table.follow(Title.of("Dip"))).isEqualTo(new AnalysisTable.Destination(CANDLE, "Tapers"));

      assertThat(Stream.of(CANDLE, Title.of("Brick"), LIGHT, NOTHING)
          .filter(title -> table.covers(title, 1, Scope.FULL))).containsExactly(CANDLE, LIGHT);
    }
    Verdict wick = new Verdict(
        Title.of("Wick"), "Braided", List.of("wick", "wicks"), 300, Role.PART, 0.8125300001, "", List.of(), 2);
    KindEstimate certain = KindEstimate.of(Kind.PREINDUSTRIAL);
    assertThat(summaries).containsExactly(
        new AnalysisTable.Summary(CANDLE, 7, Kind.PREINDUSTRIAL, certain, 2, true, List.of(wick), Map.of(), false),
        new AnalysisTable.Summary(
            Title.of("Brick"), 7, Kind.PREINDUSTRIAL, certain, 2, false, List.of(), Map.of(), false));
    assertThat(run(Scope.FULL, Title.of("Dip"), LIGHT)).containsExactly(
        new Outcome.Analysed(Examples.analysis(CANDLE, 7, true), "Tapers"), new Outcome.Unreadable("too large"));
    assertThat(finds).isEmpty();
  }

  private static AnalysisTable.Row row(Title title, boolean linksJudged) {
    return new AnalysisTable.Row(
        title, new AnalysisTable.Version(7, 1), new Outcome.Analysed(Examples.analysis(title, 7, linksJudged), ""));
  }

  private List<Outcome> run(Scope scope, Title... titles) {
    try (Store store = Store.open(cache)) {
      Analyses analyses = store.analyses(new Source(), new Counting(), mode);
      return Arrays.stream(titles).map(title -> analyses.of(title, scope)).toList();
    }
  }

  private static Lookup found(Title title, long revision, String content, String fragment) {
    return new Lookup.Found(
        new Page(title, revision, "", Page.Markup.HTML, html(title.text(), revision, content)), fragment);
  }

  private final class Source implements PageSource {
    @Override
    public SourceInfo info() {
      return info;
    }

    @Override
    public Lookup find(Title title) {
      finds.add(title);
      return pages.getOrDefault(title.text().equals("Dip") ? TAPER : title, new Lookup.Missing());
    }

    @Override
    public List<Title> suggest(Title missing) {
      return List.of();
    }

    @Override
    public void close() { }
  }

  private final class Counting implements Analyser {
    @Override
    public String id() {
      return analyserId;
    }

    @Override
    public Analysis analyse(Article article, Scope scope) {
      analysed.add(article.title());
      LockSupport.parkNanos(analysisTime.toNanos());
      return Examples.analysis(article.title(), article.revision(), scope.judgesLinksOf(Kind.PREINDUSTRIAL));
    }
  }
}
