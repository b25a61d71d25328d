package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.kbc.article.Title;
import org.kbc.common.Waits;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;
import org.kbc.source.live.LiveWiki;
import org.kbc.store.AnalysisTable.Destination;

/** A live wiki behind the page cache. What the cache can answer costs no request and waits for none. */
final class CachedWiki implements PageSource {
  /** A page is kept until it is refreshed, but a missing one may be written any day. */
  static final Duration MISSING_LIFETIME = Duration.ofDays(7);

  private final Database database;
  private final LiveWiki wiki;
  private final CacheMode mode;
  private final Clock clock;
  private final Titles titles;
  private final ReentrantLock fetching = new ReentrantLock(true);
  private final Set<Title> refreshed = ConcurrentHashMap.newKeySet();

  CachedWiki(Database database, LiveWiki wiki, CacheMode mode, Clock clock) {
    this.database = database;
    this.wiki = wiki;
    this.mode = mode;
    this.clock = clock;
    this.titles = Titles.of(database, wiki.info());
  }

  @Override
  public SourceInfo info() {
    return wiki.info();
  }

  @Override
  public Lookup find(Title title) {
    return cached(title).orElseGet(() -> mode == CacheMode.OFFLINE
        ? new Lookup.Failed("it is not in the cache, and --offline allows no request") : fetch(title));
  }

  /** Asks the wiki only about a title that it has answered with a 404, so a suggestion never hides a real page. */
  @Override
  public List<Title> suggest(Title missing) {
    Optional<List<Title>> known = database.read(sql -> titles.suggestions(sql, missing));
    if (known.isPresent() || mode == CacheMode.OFFLINE
        || database.read(sql -> titles.missingSince(sql, missing)).isEmpty()) {
      return known.orElse(List.of());
    }
    Optional<List<Title>> offered = wiki.search(missing);
    offered.ifPresent(found -> database.write(sql -> titles.putSuggestions(sql, missing, found)));
    return offered.orElse(List.of());
  }

  @Override
  public void close() {
    wiki.close();
  }

  private Optional<Lookup> cached(Title title) {
    if (mode == CacheMode.REFRESH && !refreshed.contains(title)) {
      return Optional.empty();
    }
    return database.read(sql -> {
      Destination to = titles.follow(sql, title);
      Optional<Lookup> found = sql.first("SELECT revision, url, markup, text FROM pages WHERE source = ? AND title = ?",
          row -> new Lookup.Found(page(to.title(), row), to.fragment()), titles.source(), to.title());
      return found.isPresent() ? found
          : titles.missingSince(sql, to.title()).filter(this::stillHolds).<Lookup>map(since -> new Lookup.Missing());
    });
  }

  private boolean stillHolds(Instant checked) {
    return mode == CacheMode.OFFLINE || clock.instant().isBefore(checked.plus(MISSING_LIFETIME));
  }

  private Lookup fetch(Title title) {
    Waits.lock(fetching);
    try {
      // The thread ahead of this one may have fetched the same page.
      return cached(title).orElseGet(() -> keep(title, preferCached(wiki.find(title))));
    } finally {
      fetching.unlock();
    }
  }

  /** A new redirect to a cached page does not replace it: a run sees one text of a page, and so does its repeat. */
  private Lookup preferCached(Lookup lookup) {
    if (lookup instanceof Lookup.Found fetched
        && cached(fetched.page().title()).orElse(lookup) instanceof Lookup.Found known
        && known.page().title().equals(fetched.page().title())) {
      return new Lookup.Found(known.page(), fetched.fragment());
    }
    return lookup;
  }

  /** A failure leaves the cache as it was, so a refresh that fails loses nothing. */
  private Lookup keep(Title title, Lookup lookup) {
    if (lookup instanceof Lookup.Found found) {
      Page page = found.page();
      byte[] text = Zlib.pack(page.text().getBytes(UTF_8));
      database.write(sql -> {
        removePage(sql, title);
        titles.putFound(sql, title, found);
        sql.update("INSERT OR REPLACE INTO pages VALUES (?, ?, ?, ?, ?, ?)",
            titles.source(), page.title(), page.revision(), page.url(), page.markup().name(), text);
      });
      markRefreshed(title, page.title());
    } else if (lookup instanceof Lookup.Missing) {
      database.write(sql -> {
        removePage(sql, title);
        titles.putMissing(sql, title, clock.instant());
      });
      markRefreshed(title);
    }
    return lookup;
  }

  private void markRefreshed(Title... fresh) {
    if (mode == CacheMode.REFRESH) {
      Collections.addAll(refreshed, fresh);
    }
  }

  private void removePage(Sql sql, Title title) throws SQLException {
    sql.update("DELETE FROM pages WHERE source = ? AND title = ?", titles.source(), title);
  }

  private static Page page(Title title, ResultSet row) throws SQLException, IOException {
    String text = new String(Zlib.unpack(row.getBytes(4)), UTF_8);
    return new Page(title, row.getLong(1), row.getString(2), Rows.constant(Page.Markup.class, row.getString(3)), text);
  }
}
