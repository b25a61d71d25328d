package org.kbc.store;

import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.kbc.article.Title;
import org.kbc.common.Waits;
import org.kbc.source.Lookup;
import org.kbc.source.SourceInfo;
import org.kbc.source.live.CachedView;
import org.kbc.source.live.FetchQueue;
import org.kbc.source.live.WikiView;

/** A view of a live wiki behind the page cache. What the cache can answer costs no request and waits for none. */
final class CachedWiki implements CachedView {
  /** A page is kept until it is refreshed, but a missing one may be written any day. */
  static final Duration MISSING_LIFETIME = Duration.ofDays(7);

  private final WikiView view;
  private final PageTable table;
  private final CacheMode mode;
  private final Clock clock;
  private final FetchQueue queue = new FetchQueue(this);
  private final ReentrantLock fetching = new ReentrantLock(true);
  private final Set<Title> refreshed = ConcurrentHashMap.newKeySet();
  /** Faults are not cached, but one that befell a whole batch is each title's answer once, or each would ask again. */
  private final Map<Title, Lookup> faults = new ConcurrentHashMap<>();

  CachedWiki(Database database, WikiView view, CacheMode mode, Clock clock) {
    this.view = view;
    this.table = new PageTable(database, view.info());
    this.mode = mode;
    this.clock = clock;
  }

  @Override
  public SourceInfo info() {
    return view.info();
  }

  @Override
  public Lookup find(Title title) {
    queue.remove(title);
    return cached(title).orElseGet(() -> mode == CacheMode.OFFLINE
        ? new Lookup.Failed("it is not in the cache, and `offline` allows no request") : fetch(title));
  }

  @Override
  public void expect(Collection<Title> titles) {
    queue.add(titles);
  }

  /** Asks the wiki only about a title that it has found missing, so a suggestion never hides a real page. */
  @Override
  public List<Title> suggest(Title missing) {
    Optional<List<Title>> known = table.suggestions(missing);
    if (known.isPresent() || mode == CacheMode.OFFLINE || table.missingSince(missing).isEmpty()) {
      return known.orElse(List.of());
    }
    Optional<List<Title>> offered = view.search(missing);
    offered.ifPresent(found -> table.putSuggestions(missing, found));
    return offered.orElse(List.of());
  }

  @Override
  public Optional<Lookup> cached(Title title) {
    if (!trusts(title)) {
      return Optional.empty();
    }
    return table.page(title).or(() -> isMissing(title) ? Optional.of(new Lookup.Missing()) : Optional.empty());
  }

  @Override
  public boolean holds(Title title) {
    return trusts(title) && (table.hasPage(title) || isMissing(title));
  }

  @Override
  public void close() {
    view.close();
  }

  private boolean trusts(Title title) {
    return mode != CacheMode.REFRESH || refreshed.contains(title);
  }

  private boolean isMissing(Title title) {
    return table.missingSince(title)
        .filter(checked -> mode == CacheMode.OFFLINE || clock.instant().isBefore(checked.plus(MISSING_LIFETIME)))
        .isPresent();
  }

  private Lookup fetch(Title title) {
    Waits.lock(fetching);
    try {
      // The thread ahead of this one may have asked for the same title.
      Optional<Lookup> known = cached(title).or(() -> Optional.ofNullable(faults.remove(title)));
      if (known.isPresent()) {
        return known.get();
      }
      Map<Title, Lookup> answers = new LinkedHashMap<>();
      view.fetch(queue.take(title, view.batchSize()),
          (asked, lookup) -> answers.put(asked, keep(asked, preferCached(lookup))));
      faults.remove(title);
      queue.arrived(answers);
      return Objects.requireNonNull(answers.get(title));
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

  /** A fault leaves the cache as it was, so a refresh that fails loses nothing. */
  private Lookup keep(Title title, Lookup lookup) {
    if (lookup instanceof Lookup.Found found) {
      table.putFound(title, found);
      markRefreshed(title, found.page().title());
    } else if (lookup instanceof Lookup.Missing) {
      table.putMissing(title, clock.instant());
      markRefreshed(title);
    } else {
      faults.put(title, lookup);
    }
    return lookup;
  }

  private void markRefreshed(Title... fresh) {
    if (mode == CacheMode.REFRESH) {
      Collections.addAll(refreshed, fresh);
    }
  }
}
