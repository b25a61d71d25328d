package org.kbc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.live.MockWiki.html;
import static org.kbc.source.live.MockWiki.ok;
import static org.kbc.source.live.MockWiki.status;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.MockWiki;

@Timeout(60)
class PageCacheTest {
  private static final Title FLAX = Title.of("Flax");
  private static final Title LINSEED = Title.of("Linseed");
  private static final Title FLAKS = Title.of("Flaks");
  private static final String SEARCH = "/w/rest.php/v1/search/title";

  @AutoClose
  private final MockWiki server = new MockWiki().articles("Flax", "Hemp").page("Linseed", ok(html("Flax")));
  @TempDir
  private Path cache;
  private Instant now = Instant.parse("2026-05-01T12:00:00Z");
  private Duration delay = Duration.ZERO;

  @Test
  void aSecondRunCostsNoRequestAndNoDelay() {
    List<Lookup> first = run(CacheMode.NORMAL, FLAX, LINSEED, FLAKS);
    assertThat(first).hasExactlyElementsOfTypes(Lookup.Found.class, Lookup.Found.class, Lookup.Missing.class);
    delay = Duration.ofHours(1);

    assertThat(run(CacheMode.NORMAL, FLAX, LINSEED, FLAKS)).isEqualTo(first);
    assertThat(server.hits()).hasSize(3);
  }

  @Test
  void aRedirectBringsItsTargetIntoTheCache() {
    run(CacheMode.NORMAL, LINSEED, FLAX);

    assertThat(server.targets()).containsExactly("/wiki/Linseed");
  }

  @Test
  void aRedirectLeavesItsCachedTargetAsItWas() {
    server.page("Linseed", ok(html("Flax", 2, "<p>Edited.</p>")));

    assertThat(texts(CacheMode.NORMAL, FLAX, LINSEED, FLAX)).containsOnly(html("Flax"));
  }

  @Test
  void a429IsWaitedOutAndNotCached() {
    server.first(status(429).setHeader("Retry-After", "2").setHeader("Content-Type", "text/plain").body("Slow down"));

    assertThat(texts(CacheMode.NORMAL, FLAX)).containsExactly(html("Flax"));
    assertThat(texts(CacheMode.OFFLINE, FLAX)).containsExactly(html("Flax"));
    assertThat(server.hits()).hasSize(2)
        .allSatisfy(hit -> assertThat(hit.headers().get("User-Agent")).contains("(me@example.org)"));
    assertThat(server.gapBefore(1).toMillis()).isGreaterThanOrEqualTo(1999);
  }

  @Test
  void aFailureIsNotCached() {
    server.first(status(403));

    assertThat(run(CacheMode.NORMAL, FLAX, FLAX)).hasExactlyElementsOfTypes(Lookup.Failed.class, Lookup.Found.class);
  }

  @Test
  void aMissingEntryExpiresButAPageDoesNot() {
    run(CacheMode.NORMAL, FLAX, FLAKS);
    server.articles("Flaks");

    now = now.plus(CachedWiki.MISSING_LIFETIME).minusSeconds(1);
    assertThat(run(CacheMode.NORMAL, FLAKS)).containsExactly(new Lookup.Missing());
    now = now.plusSeconds(1);
    assertThat(run(CacheMode.OFFLINE, FLAKS)).containsExactly(new Lookup.Missing());
    assertThat(texts(CacheMode.NORMAL, FLAX, FLAKS)).containsExactly(html("Flax"), html("Flaks"));
    assertThat(server.targets()).containsExactly("/wiki/Flax", "/wiki/Flaks", "/wiki/Flaks");
  }

  @Test
  void offlineSendsNothingAndSaysWhy() {
    assertThat(run(CacheMode.OFFLINE, FLAX)).singleElement()
        .isInstanceOfSatisfying(Lookup.Failed.class, failed -> assertThat(failed.reason()).contains("`offline`"));
    assertThat(server.hits()).isEmpty();
  }

  @Test
  void refreshFetchesEachPageOnceMore() {
    run(CacheMode.NORMAL, FLAX, LINSEED);
    String edited = html("Flax", 2, "<p>Edited.</p>");
    server.page("Flax", ok(edited));

    assertThat(texts(CacheMode.REFRESH, FLAX, FLAX)).containsExactly(edited, edited);
    assertThat(texts(CacheMode.NORMAL, LINSEED)).containsExactly(edited);
    assertThat(server.hits()).hasSize(3);
  }

  @Test
  void aRefreshThatFailsLosesNothing() {
    run(CacheMode.NORMAL, FLAX);
    server.first(status(403));

    assertThat(run(CacheMode.REFRESH, FLAX)).hasExactlyElementsOfTypes(Lookup.Failed.class);
    assertThat(texts(CacheMode.OFFLINE, FLAX)).containsExactly(html("Flax"));
  }

  @Test
  void aRefreshFollowsMovesAndDeletions() {
    run(CacheMode.NORMAL, LINSEED);
    server.articles("Linseed").page("Flax", ok(html("Linseed")));
    run(CacheMode.REFRESH, FLAX);
    assertThat(texts(CacheMode.OFFLINE, FLAX, LINSEED)).containsOnly(html("Linseed"));

    server.page("Linseed", status(404));
    run(CacheMode.REFRESH, LINSEED);
    assertThat(run(CacheMode.OFFLINE, FLAX, LINSEED)).containsOnly(new Lookup.Missing());
  }

  @Test
  void wikisDoNotShareEntries() {
    run(CacheMode.NORMAL, FLAX, FLAKS);
    try (MockWiki other = new MockWiki().articles("Flaks");
        Store store = Store.open(cache);
        PageSource source = CachedWikis.open(store, other.url(), new LiveSettings("", delay), CacheMode.NORMAL)) {
      assertThat(source.find(FLAX)).isEqualTo(new Lookup.Missing());
      assertThat(source.find(FLAKS)).isInstanceOf(Lookup.Found.class);
    }
  }

  @Test
  void twoThreadsThatWantOnePageFetchItOnce() {
    server.page("Flax", ok(html("Flax")).headersDelay(200, TimeUnit.MILLISECONDS));

    List<Lookup> both = with(CacheMode.NORMAL, source -> {
      CompletableFuture<Lookup> other = CompletableFuture.supplyAsync(() -> source.find(FLAX));
      return List.of(source.find(FLAX), other.join());
    });

    assertThat(both).hasOnlyElementsOfType(Lookup.Found.class);
    assertThat(server.hits()).hasSize(1);
  }

  @Test
  void aSuggestionNeverOverridesATitleThatExists() {
    Title tern = Title.of("Tern");
    server.articles("Tern", "Term").path(SEARCH, ok("{\"pages\":[{\"title\":\"Term\"}]}"));

    assertThat(texts(CacheMode.NORMAL, tern)).containsExactly(html("Tern"));
    assertThat(suggestions(CacheMode.NORMAL, tern)).isEmpty();
    assertThat(server.targets()).containsExactly("/wiki/Tern");
  }

  @Test
  void suggestionsFollowA404AndAreCachedButNotFetched() {
    server.path(SEARCH, ok("{\"pages\":[{\"title\":\"Flax\"},{\"title\":null},{\"title\":\"Flake\"}]}"));
    run(CacheMode.NORMAL, FLAKS);

    assertThat(suggestions(CacheMode.OFFLINE, FLAKS)).isEmpty();
    assertThat(suggestions(CacheMode.NORMAL, FLAKS)).containsExactly(FLAX, Title.of("Flake"));
    assertThat(suggestions(CacheMode.NORMAL, FLAKS)).containsExactly(FLAX, Title.of("Flake"));
    assertThat(server.targets()).containsExactly("/wiki/Flaks", SEARCH + "?q=Flaks&limit=5");
  }

  @Test
  void aSearchThatFailsIsNeitherFatalNorCached() {
    server.path(SEARCH, ok("{\"pages\":[{\"title\":\"Flax\"}]}"));
    run(CacheMode.NORMAL, FLAKS);
    server.first(ok("Not JSON"));

    assertThat(suggestions(CacheMode.NORMAL, FLAKS)).isEmpty();
    assertThat(suggestions(CacheMode.NORMAL, FLAKS)).containsExactly(FLAX);
  }

  @Test
  void pagesAreStoredCompressed() throws IOException {
    server.page("Flax", ok(html("Flax", 1, "<p>Flax is spun into linen.</p>".repeat(30_000))));

    assertThat(texts(CacheMode.NORMAL, FLAX).get(0)).hasSizeGreaterThan(900_000);
    assertThat(Files.size(new CacheFolder(cache).database())).isLessThan(100_000);
  }

  private List<Title> suggestions(CacheMode mode, Title title) {
    return with(mode, source -> source.suggest(title));
  }

  private List<String> texts(CacheMode mode, Title... titles) {
    return run(mode, titles).stream().map(lookup -> ((Lookup.Found) lookup).page().text()).toList();
  }

  private List<Lookup> run(CacheMode mode, Title... titles) {
    return with(mode, source -> Arrays.stream(titles).map(source::find).toList());
  }

  /** Opens the cache afresh, as a new run of the program would. */
  private <T> T with(CacheMode mode, Function<PageSource, T> work) {
    try (Store store = Store.open(cache, Clock.fixed(now, ZoneOffset.UTC));
        PageSource source = CachedWikis.open(store, server.url(), new LiveSettings("me@example.org", delay), mode)) {
      return work.apply(source);
    }
  }
}
