package org.kbc.extract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Page;
import org.kbc.source.Pages;

/** Writes out the pages of a corpus that pass a filter: read on many threads, written in the corpus's own order. */
public record Extraction(PageFormat format, PageFilter filter, int threads) {

  /** How many pages were written, left out by the filter, and unreadable. */
  public record Counts(long written, long filtered, long unreadable) { }

  /** At most one is set; neither is for a page that the filter leaves out. */
  private static final class Rendered {
    static final Rendered FILTERED = new Rendered(null, null);

    final byte @Nullable [] page;
    final Entry.@Nullable Damaged damage;

    Rendered(byte @Nullable [] page, Entry.@Nullable Damaged damage) {
      this.page = page;
      this.damage = damage;
    }
  }

  /**
   * Runs to the end of the corpus. An unreadable page goes to {@code onUnreadable} and the run goes on.
   *
   * @throws IOException only if {@code output} fails, which ends the run at once
   */
  public Counts run(Corpus corpus, PageOutput output, Consumer<Entry.Damaged> onUnreadable, Progress progress)
      throws IOException {
    boolean illustrative = corpus.info().illustrative();
    Tally tally = new Tally(output, onUnreadable);
    try {
      corpus.scan(threads, entry -> render(entry, illustrative), tally, progress);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return new Counts(tally.written, tally.filtered, tally.unreadable);
  }

  private Rendered render(Entry entry, boolean illustrative) {
    if (entry instanceof Entry.Content content) {
      return filter.mayAdmit(content) ? render(content.page(), illustrative) : Rendered.FILTERED;
    }
    if (entry instanceof Entry.Redirect redirect) {
      return filter.admits(redirect) ? new Rendered(format.write(redirect), null) : Rendered.FILTERED;
    }
    return new Rendered(null, (Entry.Damaged) entry);
  }

  private Rendered render(Page page, boolean illustrative) {
    try {
      Article article = Pages.read(page);
      return filter.admits(article) ? new Rendered(format.write(article, illustrative), null) : Rendered.FILTERED;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // Even a fault of ours on one odd page must not cost the millions that follow it.
      String reason = e instanceof KbcException ? String.valueOf(e.getMessage()) : "KBC failed on it: " + e;
      return new Rendered(null, new Entry.Damaged(page.title().text(), reason));
    }
  }

  private static final class Tally implements Consumer<Rendered> {
    private final PageOutput output;
    private final Consumer<Entry.Damaged> onUnreadable;
    private long written;
    private long filtered;
    private long unreadable;

    Tally(PageOutput output, Consumer<Entry.Damaged> onUnreadable) {
      this.output = output;
      this.onUnreadable = onUnreadable;
    }

    @Override
    public void accept(Rendered rendered) {
      if (rendered.damage != null) {
        unreadable++;
        onUnreadable.accept(rendered.damage);
      } else if (rendered.page == null) {
        filtered++;
      } else {
        try {
          output.write(rendered.page);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        written++;
      }
    }
  }
}
