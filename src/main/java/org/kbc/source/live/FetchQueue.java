package org.kbc.source.live;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.WikitextReader;

/**
 * The titles that will soon be looked up, with which a request is filled. It foresees the templates of the pages that
 * arrive, so that those of many pages share a request too. Thread-safe.
 */
public final class FetchQueue {
  private final CachedView cache;
  /** They go first, since pages that are at hand cannot be read without them. */
  private final Set<Title> templates = new LinkedHashSet<>();
  private final Set<Title> announced = new LinkedHashSet<>();
  /** Articles, each with the templates and other pages that it still lacks. */
  private final Map<Title, Set<Title>> waiting = new LinkedHashMap<>();

  public FetchQueue(CachedView cache) {
    this.cache = cache;
  }

  public synchronized void add(Collection<Title> titles) {
    announced.addAll(titles);
  }

  public synchronized void remove(Title title) {
    announced.remove(title);
  }

  /** The title, and after it queued ones that the cache lacks, up to {@code size} in all. */
  public synchronized List<Title> take(Title first, int size) {
    Set<Title> batch = new LinkedHashSet<>(List.of(first));
    for (Set<Title> queue : List.of(templates, announced)) {
      queue.remove(first);
      for (Iterator<Title> next = queue.iterator(); next.hasNext() && batch.size() < size; next.remove()) {
        Title title = next.next();
        if (!cache.holds(title)) {
          batch.add(title);
        }
      }
    }
    return List.copyOf(batch);
  }

  /** Hears what a request has brought into the cache. A template that has come may lead on to others. */
  public synchronized void arrived(Map<Title, Lookup> answers) {
    Set<Title> answered = new HashSet<>(answers.keySet());
    for (Lookup answer : answers.values()) {
      if (answer instanceof Lookup.Found found) {
        answered.add(found.page().title());
      }
    }
    for (Title article : List.copyOf(waiting.keySet())) {
      Set<Title> lacking = Objects.requireNonNull(waiting.get(article));
      if (lacking.removeAll(answered) && lacking.isEmpty()) {
        waiting.remove(article);
        cache.cached(article).ifPresent(this::foresee);
      }
    }
    answers.values().forEach(this::foresee);
  }

  private void foresee(Lookup lookup) {
    if (!(lookup instanceof Lookup.Found found && found.page().markup() == Page.Markup.WIKITEXT
        && found.page().title().isArticle())) {
      return;
    }
    Set<Title> lacking = new LinkedHashSet<>();
    WikitextReader.prefetch(Map.of(found.page().title(), found.page().text()), titles -> fromCache(titles, lacking));
    if (!lacking.isEmpty()) {
      waiting.put(found.page().title(), lacking);
      templates.addAll(lacking);
    }
  }

  /** Those of the pages that the cache has. Titles of which it knows nothing are added to {@code lacking}. */
  private Map<Title, OtherPages.Answer> fromCache(Set<Title> titles, Set<Title> lacking) {
    Map<Title, OtherPages.Answer> pages = new HashMap<>();
    for (Title title : titles) {
      Lookup known = cache.cached(title).orElse(null);
      if (known instanceof Lookup.Found found) {
        Page page = found.page();
        pages.put(title, new OtherPages.Answer.Found(page.title(), page.revision(), page.text()));
      } else if (known == null) {
        lacking.add(title);
      }
    }
    return pages;
  }
}
