package org.kbc.source.live;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.Route;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;

/** A live wiki as a source of pages: it chooses each page's route, and knows afterwards which were taken. */
public final class LiveSource implements PageSource {
  private final LiveWiki wiki;
  private final Route chosen;
  private final @Nullable Instant asOf;
  private final Function<WikiView, CachedView> cache;
  private final CachedView html;
  private final CachedView wikitext;
  /** The route by which each page was last given. */
  private final Map<Title, Route> routes = new ConcurrentHashMap<>();

  /**
   * Sends nothing until a page is asked for.
   *
   * @param chosen {@code MIXED} takes the API, but HTML for a page that is cached as that or a wiki that has no API
   * @param asOf null for today. A past moment needs the route {@code API}
   * @param cache puts a view behind the page cache
   */
  public LiveSource(LiveWiki wiki, Route chosen, @Nullable Instant asOf, Function<WikiView, CachedView> cache) {
    this.wiki = wiki;
    this.chosen = chosen;
    this.asOf = asOf;
    this.cache = cache;
    this.html = cache.apply(wiki.html());
    this.wikitext = cache.apply(asOf == null ? wiki.wikitext() : wiki.asOf(asOf));
  }

  /** The same for both routes, since the wiki is. */
  @Override
  public SourceInfo info() {
    SourceInfo today = wiki.info();
    return asOf == null ? today : new SourceInfo(today.id() + " as of " + asOf, today.name(), false, false);
  }

  @Override
  public Lookup find(Title title) {
    return noted(cached(title).orElseGet(() -> {
      CachedView view = fetchingView();
      Lookup lookup = view.find(title);
      // That request may have shown that the wiki has no API.
      return view.equals(fetchingView()) ? lookup : html.find(title);
    }));
  }

  @Override
  public void expect(Collection<Title> titles) {
    if (!fetchesOneByOne()) {
      wikitext.expect(titles.stream()
          .filter(title -> !wikitext.holds(title) && !(chosen == Route.MIXED && html.holds(title))).toList());
    }
  }

  @Override
  public PageSource asWikitext() {
    return wikitext;
  }

  /** The search knows only today's titles, among which may be the very one that was missing on the date. */
  @Override
  public List<Title> suggest(Title missing) {
    CachedView asked = chosen == Route.HTML || (chosen == Route.MIXED && !wikitext.holds(missing)) ? html : wikitext;
    return asked.suggest(missing).stream().filter(title -> !title.equals(missing)).toList();
  }

  /** Whether every title costs a request of its own. */
  public boolean fetchesOneByOne() {
    return fetchingView().equals(html);
  }

  /** The route of all pages so far. Before the first, the one that is planned. */
  public Route route() {
    return routeOf(routes.keySet());
  }

  /** The route by which these pages were read. */
  public Route routeOf(Collection<Title> pages) {
    return pages.stream().map(routes::get).filter(Objects::nonNull)
        .reduce((one, other) -> one == other ? one : Route.MIXED).orElse(fetchesOneByOne() ? Route.HTML : Route.API);
  }

  /**
   * This source with the answers to some titles laid down. It needs no closing.
   *
   * @param settled answers that take no request, such as that a title is missing
   */
  public PageSource pinning(Map<Title, Pin> pins, Map<Title, Lookup> settled) {
    return new PinnedSource(this, cache.apply(wiki.revisions(pins)), pins, settled, false);
  }

  @Override
  public void close() {
    wiki.close();
  }

  /** What the cache has for the title by the routes that are allowed. */
  Optional<Lookup> cached(Title title) {
    return switch (chosen) {
      case HTML -> html.cached(title);
      case MIXED -> wikitext.cached(title).or(() -> html.cached(title));
      default -> wikitext.cached(title);
    };
  }

  boolean lacksApi() {
    return wiki.api().isAbsent();
  }

  /** Notes the route of an answer that is about to be given. */
  Lookup noted(Lookup lookup) {
    if (lookup instanceof Lookup.Found found) {
      routes.put(found.page().title(), found.page().markup() == Page.Markup.HTML ? Route.HTML : Route.API);
    }
    return lookup;
  }

  private CachedView fetchingView() {
    return chosen == Route.HTML || (chosen == Route.MIXED && lacksApi()) ? html : wikitext;
  }
}
