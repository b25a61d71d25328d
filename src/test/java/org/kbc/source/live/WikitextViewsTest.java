package org.kbc.source.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.live.MockApi.error;
import static org.kbc.source.live.MockApi.json;
import static org.kbc.source.live.MockWiki.ok;
import static org.kbc.source.live.MockWiki.status;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

/** The three views that read the Action API, and each fault that it has. */
@Timeout(60)
class WikitextViewsTest {
  private static final Duration LONG = Duration.ofMinutes(2);
  private static final Duration REST = Duration.ofMillis(300);
  private static final Patience BRISK = new Patience(3, Duration.ofMillis(10), REST, LONG, LONG);
  private static final Instant START_OF_2015 = Instant.parse("2015-01-01T00:00:00Z");

  private final MockApi api = new MockApi().page("Flax", "Flax is a plant.").page("Hemp", "Hemp is another.");
  @AutoClose
  private final MockWiki server = new MockWiki().api(api);
  @AutoClose
  private LiveWiki wiki;
  @TempDir
  private Path pace;

  @BeforeEach
  void open() {
    open(Duration.ZERO);
  }

  @Test
  void oneRequestGivesPagesRedirectsAndMissingTitles() {
    api.page("Linseed", "#REDIRECT [[Flax#Seeds]]").page("Flaxseed", "#REDIRECT [[Linseed]]")
        .page("Here", "#REDIRECT [[There]]").page("There", "#REDIRECT [[Here]]").page("Tow", "#REDIRECT [[Oakum]]");
    Page flax = new Page(Title.of("Flax"), 1, server.url() + "/wiki/Flax", Page.Markup.WIKITEXT, "Flax is a plant.",
        "2020-06-01T00:00:00Z", false);

    assertThat(today("Flax", "Flaxseed", "Jute", "Tow", "Here")).containsExactly(new Lookup.Found(flax, ""),
        new Lookup.Found(flax, "Seeds"), new Lookup.Missing(), new Lookup.Missing(), LiveWiki.REDIRECT_LOOP);
    assertThat(server.targets()).singleElement().asString().contains("maxlag=5", "formatversion=2");
  }

  @Test
  void titlesThatTheWikiSpellsOtherwiseOrRejectsAreAnswered() {
    server.first(json("""
        {"query":{"normalized":[{"from":"Ǆep","to":"ǅep"}],"interwiki":[{"title":"Orl:Flax","iw":"orl"}],
        "redirects":[{"from":"Away","to":"Flax","tointerwiki":"orl"}],
        "pages":[{"title":"Odd","invalid":true},{"title":"Special:Random","special":true},
        {"title":"ǅep","revisions":[{"revid":7,"timestamp":"2020-06-01T00:00:00Z",
        "slots":{"main":{"content":"A pocket."}}}]},
        {"title":"Style","revisions":[{"revid":8,"slots":{"main":{"contentmodel":"css","content":"a {}"}}}]}]}}"""));

    assertThat(brief(fetch(wiki.wikitext(), Stream.of("Ǆep", "Orl:Flax", "Away", "Odd", "Special:Random", "Style")
        .map(Title::new).toList())))
        .containsExactly("A pocket.", "Missing", "Missing", "Missing", "Missing", "it is not written in wikitext");
  }

  @Test
  void aCutReplyIsContinuedAndKeepsWhatItsFirstPartSaid() {
    api.page("Jute", "Jute may mean two things.").markAsDisambiguation("Jute").cutAfter(1);

    assertThat(today("Flax", "Hemp", "Jute")).map(lookup -> ((Lookup.Found) lookup).page().disambiguation())
        .containsExactly(false, false, true);
    assertThat(server.hits()).hasSize(3);
  }

  @Test
  void aContinuationThatFailsLosesOnlyItsOwnPages() {
    api.cutAfter(1);
    server.api(url -> url.queryParameter("rvcontinue") == null ? api.apply(url) : status(403));

    assertThat(today("Flax", "Hemp")).hasExactlyElementsOfTypes(Lookup.Found.class, Lookup.Failed.class);
  }

  @ParameterizedTest
  @CsvSource(delimiter = ';', textBlock = """
      {"continue":{"rvcontinue":"1"},"query":{"pages":[{"title":"Flax"}]}} ; continued without end
      {"query":{"pages":[{"title":"Flax"}]}}                               ; left it out
      {"query":{"pages":[{"title":"Flax","revisions":[{"revid":1}]}]}}     ; without its title, id, date or text
      {"query":{"pages":[{"title":"Fl                                      ; cut short or garbled (tried 3 times)
      {"error":{"code":"badvalue","info":"No such thing."}}                ; error badvalue: No such thing.
      {"error":{"code":"maxlag","info":"Lagged."}}                         ; error maxlag: Lagged. (tried 3 times)
      """)
  void aReplyWithoutThePageIsAFailureAndNeverAMissingPage(String reply, String reason) {
    server.api(url -> json(reply));

    assertThat(today("Flax")).singleElement()
        .isInstanceOfSatisfying(Lookup.Failed.class, failed -> assertThat(failed.reason()).contains(reason));
    assertThat(wiki.api().isAbsent()).isFalse();
  }

  @Test
  void hiddenTextMakesOnlyItsOwnPageUnreadable() {
    api.hide(1);

    assertThat(brief(today("Flax", "Hemp")))
        .containsExactly("the wiki hides the text of its revision 1", "Hemp is another.");
  }

  @ParameterizedTest
  @CsvSource({"maxlag, 1, 1000", "maxlag, 0, 300", "ratelimited, '', 300", "internal_api_error_DBQueryError, '', 10"})
  void anErrorThatMayPassIsWaitedOut(String code, String retryAfter, long leastMillis) {
    server.first(error(code).setHeader("Retry-After", retryAfter));

    assertThat(brief(today("Flax"))).containsExactly("Flax is a plant.");
    assertThat(server.gapBefore(1).toMillis()).isGreaterThanOrEqualTo(leastMillis - 1);
  }

  @Test
  void anErrorPageFromAKnownApiIsRetried() {
    today("Hemp");
    server.first(ok("<html><body>Our servers are resting.</body></html>"));

    assertThat(brief(today("Flax"))).containsExactly("Flax is a plant.");
  }

  @Test
  void aSlowReplyIsFollowedByARestOnEitherRoute() {
    server.api(url -> api.apply(url).headersDelay(1100, TimeUnit.MILLISECONDS));
    today("Flax");
    fetch(wiki.html(), List.of(Title.of("Flax")));

    assertThat(server.gapBefore(1).toMillis()).isGreaterThanOrEqualTo(1099 + REST.toMillis());
  }

  @Test
  void oneDelayCoversBothRoutes() {
    wiki.close();
    open(Duration.ofMillis(400));
    long start = System.nanoTime();
    today("Flax");
    fetch(wiki.html(), List.of(Title.of("Flax")));
    today("Hemp");

    assertThat(server.hits().get(2).since(start).toMillis()).isGreaterThanOrEqualTo(800);
  }

  @Test
  void aBatchIsSplitForAWikiThatTakesFewerTitles() {
    api.takeAtMost(2);

    assertThat(brief(today("Flax", "Jute", "Hemp"))).containsExactly("Flax is a plant.", "Missing", "Hemp is another.");
  }

  @Test
  void longTitlesNeverMakeAnAddressThatServersRefuse() {
    String[] titles = IntStream.range(0, 50).mapToObj(i -> i + "å".repeat(100)).toArray(String[]::new);

    assertThat(today(titles)).hasSize(50).containsOnly(new Lookup.Missing());
    assertThat(server.targets()).allSatisfy(target -> assertThat(target).hasSizeLessThan(8000));
  }

  @ParameterizedTest
  @CsvSource({"/api.php, 3", "/scripts/api.php, 5"})
  void anApiElsewhereIsFoundOnce(String path, int requests) {
    server.api(url -> status(404)).script(path, api)
        .page("Flax", ok("<html><head><link rel=\"EditURI\" href=\"/scripts/api.php?action=rsd\"></head></html>"));

    assertThat(brief(today("Flax"))).containsExactly("Flax is a plant.");
    assertThat(brief(today("Hemp"))).containsExactly("Hemp is another.");
    assertThat(server.hits()).hasSize(requests);
  }

  @Test
  void anApiOnAnotherSiteIsNotAsked() {
    try (MockWiki other = new MockWiki().api(api)) {
      server.api(url -> error("readapidenied"))
          .page("Flax", ok("<html><head><link rel=\"EditURI\" href=\"" + other.url() + "/w/api.php\"></head></html>"));

      assertThat(brief(today("Flax"))).singleElement().asString().contains("offers no API");
      assertThat(other.hits()).isEmpty();
    }
  }

  @Test
  void aWikiThatIsDownIsNotTakenToHaveNoApi() {
    server.first(status(500), status(500), status(500));

    assertThat(today("Flax")).hasExactlyElementsOfTypes(Lookup.Failed.class);
    assertThat(today("Flax")).hasExactlyElementsOfTypes(Lookup.Found.class);
  }

  @Test
  void aPastDateGivesThatDaysTextAndRedirects() {
    api.edit("Linen", 2010, "Old linen.").edit("Linen", 2018, "New linen.")
        .edit("Cloth", 2011, "#REDIRECT [[Linen#Weave]]").edit("Cloth", 2019, "Cloth has its own page.")
        .edit("Lawn", 2012, "Lawn has its own page.").edit("Lawn", 2019, "#REDIRECT [[Linen]]")
        .edit("Here", 2012, "#REDIRECT [[Here]]");

    List<Lookup> then = Stream.of("Linen", "Cloth", "Lawn", "Flax", "Here")
        .flatMap(title -> fetch(wiki.asOf(START_OF_2015), List.of(Title.of(title))).stream()).toList();

    assertThat(brief(then)).containsExactly(
        "Old linen.", "Old linen.", "Lawn has its own page.", "Missing", "its redirects go round in a loop");
    assertThat(((Lookup.Found) then.get(1)).fragment()).isEqualTo("Weave");
  }

  @Test
  void pagesUnchangedSinceTheDateShareOneRequest() {
    api.edit("Linen", 2010, "Linen.").edit("Lawn", 2012, "Lawn.");
    WikiView past = wiki.asOf(START_OF_2015);

    assertThat(brief(fetch(past, titles("Linen", "Flax", "Lawn", "Jute"))))
        .containsExactly("Linen.", "Lawn.", "Missing");
    assertThat(server.hits()).hasSize(1);
    assertThat(brief(fetch(past, titles("Flax", "Sisal")))).containsExactly("Missing");
    assertThat(server.hits()).hasSize(2);
  }

  @Test
  void pinnedRevisionsComeUnderTheirRecordedTitles() {
    api.page("Flax", "Edited since.");
    Map<Title, Pin> pins =
        Map.of(Title.of("Linseed"), new Pin(1, Title.of("Linum"), "Seeds"), Title.of("Jute"), new Pin(99, null, ""));

    List<Lookup> pinned = fetch(wiki.revisions(pins), titles("Linseed", "Jute"));

    assertThat(brief(pinned)).containsExactly("Flax is a plant.", "its revision 99 has been deleted, or never existed");
    assertThat(pinned.get(0)).isInstanceOfSatisfying(Lookup.Found.class, found -> {
      assertThat(found.page().title()).isEqualTo(Title.of("Linum"));
      assertThat(found.fragment()).isEqualTo("Seeds");
    });
  }

  private void open(Duration delay) {
    wiki = new LiveWiki(
        WikiAddress.parse(server.url()), new LiveSettings("", delay), pace, BRISK, OkHttpClient.Builder::new);
  }

  private List<Lookup> today(String... titles) {
    return fetch(wiki.wikitext(), titles(titles));
  }

  private static List<Title> titles(String... titles) {
    return Stream.of(titles).map(Title::of).toList();
  }

  /** The answers that are given, in the order of the titles. */
  private static List<Lookup> fetch(WikiView view, List<Title> titles) {
    Map<Title, Lookup> answers = new HashMap<>();
    view.fetch(titles, (title, lookup) -> assertThat(answers.put(title, lookup)).isNull());
    return titles.stream().filter(answers::containsKey).map(answers::get).toList();
  }

  private static List<String> brief(List<Lookup> lookups) {
    return lookups.stream().map(lookup -> {
      if (lookup instanceof Lookup.Found found) {
        return found.page().text();
      }
      if (lookup instanceof Lookup.Failed failed) {
        return failed.reason();
      }
      return lookup instanceof Lookup.Unreadable unreadable ? unreadable.reason() : "Missing";
    }).toList();
  }
}
