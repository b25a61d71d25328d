package org.kbc.store;

import org.kbc.common.Route;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.LiveSource;
import org.kbc.source.live.LiveWiki;

/** Puts a wiki behind a store's page cache, as the facade does. */
public final class CachedWikis {
  private CachedWikis() { }

  /** Today's pages as HTML. */
  public static PageSource open(Store store, String url, LiveSettings settings, CacheMode mode) {
    return store.cached(new LiveWiki(url, settings, store.paceFolder()).html(), mode);
  }

  /** Today's pages, by the route given. */
  public static LiveSource open(Store store, String url, LiveSettings settings, CacheMode mode, Route route) {
    return new LiveSource(
        new LiveWiki(url, settings, store.paceFolder()), route, null, view -> store.cached(view, mode));
  }
}
