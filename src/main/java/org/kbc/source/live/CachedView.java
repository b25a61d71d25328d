package org.kbc.source.live;

import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;

/** A {@link WikiView} behind the page cache. */
public interface CachedView extends PageSource {
  /** What the cache has for the title. It sends no request. */
  Optional<Lookup> cached(Title title);

  /** Whether {@link #cached} has an answer. It unpacks no page. */
  boolean holds(Title title);
}
