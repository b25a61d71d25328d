package org.kbc.source.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.NearTitles;
import org.kbc.source.Page;
import org.kbc.source.SourceInfo;

/** The sample wiki, from the class path. Its pages are HTML, and are read like those of any other source. */
public final class SampleSource implements Corpus {
  private static final String NAME = "sample";

  private @Nullable SampleWiki wiki;

  @Override
  public SourceInfo info() {
    return new SourceInfo(NAME + ":" + wiki().digest(), NAME, true, true);
  }

  @Override
  public Lookup find(Title title) {
    Page page = wiki().pages().get(wiki().redirects().getOrDefault(title, title));
    return page == null ? new Lookup.Missing() : new Lookup.Found(page, "");
  }

  @Override
  public List<Title> suggest(Title missing) {
    return NearTitles.suggest(
        missing, Stream.concat(wiki().pages().keySet().stream(), wiki().redirects().keySet().stream()).toList());
  }

  /** Gives the pages in the order of their titles, then the redirects. */
  @Override
  public <T> void scan(int threads, Function<Entry, T> work, Consumer<T> sink, Progress progress) {
    List<Entry> entries = new ArrayList<>();
    wiki().pages().values().forEach(page -> entries.add(new Entry.Content(page, Namespaces.ARTICLE)));
    wiki().redirects().forEach((from, to) -> entries.add(new Entry.Redirect(from, to, "", Namespaces.ARTICLE)));
    AtomicInteger done = new AtomicInteger();
    OrderedParallel.<Entry, T>map(entries.iterator(), threads, work, result -> {
      sink.accept(result);
      progress.update("Reading the sample", done.incrementAndGet(), entries.size());
    });
  }

  @Override
  public void close() {
    // Nothing stays open.
  }

  private synchronized SampleWiki wiki() {
    if (wiki == null) {
      wiki = SampleWiki.load();
    }
    return wiki;
  }
}
