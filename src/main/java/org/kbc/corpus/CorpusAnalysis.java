package org.kbc.corpus;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.component.Outcome;
import org.kbc.source.Corpus;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.dump.DamagedDumpException;
import org.kbc.source.dump.Dump;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Scan;
import org.kbc.wikitext.OtherPages;

/** Analyses every article of a corpus into a table. Stopped in any way, it carries on where it was. For one run. */
public final class CorpusAnalysis {
  /** A made thing takes as long as dozens of other pages, which the other threads must have at hand meanwhile. */
  private static final int ENTRIES_AHEAD_PER_THREAD = 64;

  /**
   * What one run did.
   *
   * @param analysed articles, disambiguation pages among them
   * @param made how many of those are made things
   * @param unreadable damaged pages, and those whose analysis failed and will be retried
   * @param resumed whether it passed over work that was stored already
   */
  public record Counts(long analysed, long made, long redirects, long unreadable, boolean resumed) { }

  /** Hears of a page that could not be read. */
  public interface Warnings {
    void unreadable(String name, String reason);
  }

  private final Corpus corpus;
  private final EntryAnalyser analyser;
  private final AnalysisTable table;
  private final Warnings warnings;
  private long analysed;
  private long made;
  private long redirects;
  private long unreadable;
  private boolean resumed;

  public CorpusAnalysis(Corpus corpus, EntryAnalyser analyser, AnalysisTable table, Warnings warnings) {
    this.corpus = corpus;
    this.analyser = analyser;
    this.table = table;
    this.warnings = warnings;
  }

  /** Analyses what the table lacks or, if {@code afresh}, everything. */
  public Counts run(boolean afresh, int threads, Progress progress) {
    Function<Entry, PageOutcome> analysis = analysisOn(threads);
    if (!afresh) {
      supplyText(analysis, threads, progress);
    }
    if (!afresh && table.isWhole()) {
      resumed = true;
    } else {
      scan(analysis, afresh, threads, progress);
    }
    return new Counts(analysed, made, redirects, unreadable, resumed);
  }

  private Function<Entry, PageOutcome> analysisOn(int threads) {
    OtherPages others = corpus.otherPages(threads);
    return entry -> analyser.analyse(entry, others, threads);
  }

  /** Analyses again the articles that were read without the text that they take from other pages, as by Spark. */
  private void supplyText(Function<Entry, PageOutcome> analysis, int threads, Progress progress) {
    List<Title> titles = table.titlesAwaitingText();
    OrderedParallel.map(titles.iterator(), threads, title -> analysis.apply(entryOf(title)), (PageOutcome page) -> {
      count(page);
      page.row().ifPresent(row -> table.putAll(List.of(row), List.of()));
      progress.update("Adding text from other pages", analysed + unreadable, titles.size());
    });
  }

  private Entry entryOf(Title title) {
    Lookup lookup = corpus.find(title);
    if (lookup instanceof Lookup.Found found) {
      return new Entry.Content(found.page(), Namespaces.ARTICLE);
    }
    throw new KbcException("cannot read " + title + " in " + corpus.info().name() + " again"
        + (lookup instanceof Lookup.Failed failed ? ": " + failed.reason() : ""));
  }

  private void scan(Function<Entry, PageOutcome> analysis, boolean afresh, int threads, Progress progress) {
    try (Scan scan = table.scan(corpus instanceof Dump dump ? dump.layout() : "", afresh);
        OrderedParallel<Entry, Runnable> workers = new OrderedParallel<>(
            threads, ENTRIES_AHEAD_PER_THREAD, entry -> prepare(entry, scan, afresh, analysis), Runnable::run)) {
      try {
        read(scan, threads, workers::submit, progress);
      } catch (DamagedDumpException e) {
        workers.finish();
        throw e;
      }
      workers.finish();
      scan.finish();
    }
  }

  /** Only a dump is worth leaping into. Of any other corpus, the stored pages are passed over one by one. */
  private void read(Scan scan, int threads, Consumer<Entry> sink, Progress progress) {
    if (corpus instanceof Dump dump) {
      resumed = scan.entriesDone() > 0;
      dump.scanAfter(scan.entriesDone(), threads, entry -> entry, sink, progress);
    } else {
      corpus.scan(threads, entry -> entry, sink, progress);
    }
  }

  /** Does the costly part on a worker's thread, and gives the rest, which is done in the corpus's order. */
  private Runnable prepare(Entry entry, Scan scan, boolean afresh, Function<Entry, PageOutcome> analysis) {
    if (!EntryAnalyser.concerns(entry)) {
      return scan::pass;
    }
    if (entry instanceof Entry.Redirect redirect) {
      return () -> {
        redirects++;
        scan.add(redirect);
      };
    }
    if (!afresh && entry instanceof Entry.Content content
        && table.covers(content.page().title(), content.page().revision(), analyser.scope())) {
      return () -> {
        resumed = true;
        scan.pass();
      };
    }
    PageOutcome page = analysis.apply(entry);
    Consumer<Scan> enter = page.prepare();
    return () -> {
      count(page);
      enter.accept(scan);
    };
  }

  private void count(PageOutcome page) {
    if (page.fault().isPresent()) {
      unreadable++;
      warnings.unreadable(page.name(), page.fault().get());
      return;
    }
    analysed++;
    if (page.outcome() instanceof Outcome.Analysed article && article.analysis().kind().isMade()) {
      made++;
    }
  }
}
