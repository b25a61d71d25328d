package org.kbc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.live.MockWiki.status;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Title;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Route;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.Pages;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.LiveSource;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;

/** A live source over the cache: which route each page takes, and how many requests that costs. */
@Timeout(60)
class RoutesTest {
  private static final Title FLAX = Title.of("Flax");
  private static final Title HEMP = Title.of("Hemp");

  private final MockApi api = new MockApi().page("Flax", "Flax is a plant.").page("Hemp", "Hemp is another.");
  @AutoClose
  private final MockWiki server = new MockWiki().articles("Flax", "Hemp").api(api);
  @TempDir
  private Path cache;

  @Test
  void announcedTitlesComeFiftyARequestAndThenFromTheCache() {
    List<Title> titles = parts(120, "A part.");

    assertThat(findAll(Route.MIXED, CacheMode.NORMAL, titles)).hasOnlyElementsOfType(Lookup.Found.class);
    assertThat(findAll(Route.MIXED, CacheMode.NORMAL, titles)).hasOnlyElementsOfType(Lookup.Found.class);
    assertThat(server.hits()).hasSize(3);
    findAll(Route.MIXED, CacheMode.REFRESH, titles);
    assertThat(server.hits()).hasSize(6);
  }

  @Test
  void theTemplatesOfManyPagesShareARequestAtEachDepth() {
    List<Title> titles = parts(30, "It has {{Gear %d}}.");
    IntStream.range(0, 30).forEach(i -> api.page("Template:Gear " + i, "{{Cog " + i + "}}")
        .page("Template:Cog " + i, "a [[cog " + i + "]]"));

    List<Article> articles = with(Route.MIXED, CacheMode.NORMAL, source -> {
      source.expect(titles);
      return titles.stream().map(title -> Pages.read(((Lookup.Found) source.find(title)).page(), Pages.of(source)))
          .toList();
    });

    assertThat(articles.get(29).blocks().flatMap(block -> block.links().stream()).map(link -> link.target().text()))
        .containsExactly("Cog 29");
    assertThat(server.hits()).hasSize(3);
  }

  @Test
  void aBatchThatFailsIsNotAskedForAgainTitleByTitleNorCached() {
    List<Title> titles = parts(40, "A part.");
    server.first(MockApi.error("unknownerror"));

    assertThat(findAll(Route.API, CacheMode.NORMAL, titles)).hasOnlyElementsOfType(Lookup.Failed.class);
    assertThat(server.hits()).hasSize(1);
    assertThat(findAll(Route.API, CacheMode.NORMAL, titles)).hasOnlyElementsOfType(Lookup.Found.class);
  }

  @ParameterizedTest
  @EnumSource(value = CacheMode.class, names = {"NORMAL", "OFFLINE"})
  void pagesCachedAsHtmlStayUsable(CacheMode mode) {
    findAll(Route.HTML, CacheMode.NORMAL, List.of(FLAX));

    assertThat(route(Route.MIXED, mode, FLAX)).isEqualTo(Route.HTML);
    assertThat(server.targets()).containsExactly("/wiki/Flax");
  }

  @Test
  void theRouteIsWhatThePagesTookAndAChosenOneIsKeptTo() {
    assertThat(route(Route.HTML, CacheMode.NORMAL, FLAX)).isEqualTo(Route.HTML);
    assertThat(route(Route.MIXED, CacheMode.NORMAL, FLAX, HEMP)).isEqualTo(Route.MIXED);
    assertThat(route(Route.API, CacheMode.NORMAL, FLAX, HEMP)).isEqualTo(Route.API);
    assertThat(route(Route.MIXED, CacheMode.NORMAL, FLAX, HEMP)).isEqualTo(Route.API);
    assertThat(route(Route.HTML, CacheMode.NORMAL, FLAX, HEMP)).isEqualTo(Route.HTML);
    assertThat(server.hits()).hasSize(4);
  }

  @Test
  void aTranscludedPageIsFetchedAsWikitextThoughItsHtmlIsCached() {
    findAll(Route.HTML, CacheMode.NORMAL, List.of(FLAX));
    api.page("Linen", "{{:Flax}}");

    Article linen = with(Route.MIXED, CacheMode.NORMAL,
        source -> Pages.read(((Lookup.Found) source.find(Title.of("Linen"))).page(), Pages.of(source)));

    assertThat(linen.blocks().map(Block::text)).containsExactly("Flax is a plant.");
  }

  @Test
  void aWikiWithoutAnApiIsReadAsHtmlUnlessTheApiWasChosen() {
    server.api(url -> status(404));

    assertThat(findAll(Route.API, CacheMode.NORMAL, List.of(FLAX))).singleElement()
        .isInstanceOfSatisfying(Lookup.Failed.class, failed -> assertThat(failed.reason()).contains("offers no API"));
    int before = server.hits().size();
    assertThat(route(Route.MIXED, CacheMode.NORMAL, FLAX, HEMP)).isEqualTo(Route.HTML);
    assertThat(server.targets().stream().skip(before)).filteredOn(target -> target.contains("api.php")).hasSize(2);
  }

  private List<Title> parts(int count, String text) {
    List<Title> titles = IntStream.range(0, count).mapToObj(i -> Title.of("Part " + i)).toList();
    IntStream.range(0, count).forEach(i -> api.page("Part " + i, text.replace("%d", Integer.toString(i))));
    return titles;
  }

  private Route route(Route chosen, CacheMode mode, Title... titles) {
    return with(chosen, mode, source -> {
      assertThat(findAll(source, List.of(titles))).hasOnlyElementsOfType(Lookup.Found.class);
      return source.routeOf(List.of(titles));
    });
  }

  private List<Lookup> findAll(Route route, CacheMode mode, List<Title> titles) {
    return with(route, mode, source -> findAll(source, titles));
  }

  private static List<Lookup> findAll(PageSource source, List<Title> titles) {
    source.expect(titles);
    List<Lookup> lookups = new ArrayList<>();
    OrderedParallel.<Title, Lookup>map(titles.iterator(), 4, source::find, lookups::add);
    return lookups;
  }

  private <T> T with(Route route, CacheMode mode, Function<LiveSource, T> work) {
    try (Store store = Store.open(cache);
        LiveSource source = CachedWikis.open(store, server.url(), new LiveSettings("", Duration.ZERO), mode, route)) {
      return work.apply(source);
    }
  }
}
