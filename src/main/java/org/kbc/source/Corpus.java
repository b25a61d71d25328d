package org.kbc.source;

import java.util.function.Consumer;
import java.util.function.Function;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.wikitext.OtherPages;

/** A source whose pages can all be listed: a folder, a dump or the sample. */
public interface Corpus extends PageSource {
  /**
   * Applies {@code work} to every entry on {@code threads} threads, and hands the results to {@code sink} on the
   * calling thread, in the source's own order, holding only a bounded number in memory.
   */
  <T> void scan(int threads, Function<Entry, T> work, Consumer<T> sink, Progress progress);

  /** The templates and transcluded pages for the articles of a scan, which has so many threads to find them. */
  default OtherPages otherPages(int threads) {
    return Pages.of(this);
  }

  /** One item of a corpus. */
  sealed interface Entry {
    /** A page of the given namespace; articles are in 0. */
    record Content(Page page, int namespace) implements Entry { }

    /** Another name for a page, or for its section {@code fragment} where that is not empty. */
    record Redirect(Title from, Title to, String fragment, int namespace) implements Entry { }

    /** An item that could not be read. The scan goes on. */
    record Damaged(String name, String reason) implements Entry { }
  }
}
