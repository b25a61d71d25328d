package org.kbc.store;

import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.LiveWiki;

/** Puts a wiki behind a store's page cache, as the facade does. */
public final class CachedWikis {
  private CachedWikis() { }

  public static PageSource open(Store store, String url, LiveSettings settings, CacheMode mode) {
    return store.cached(new LiveWiki(url, settings, store.paceFolder()), mode);
  }
}
