package org.kbc.corpus;

import java.util.concurrent.CancellationException;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;
import org.kbc.common.KbcException;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.method.Analyser;
import org.kbc.method.PageAnalysis;
import org.kbc.model.bert.Workers;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.store.AnalysisTable;
import org.kbc.wikitext.OtherPages;

/** The map from an entry of a corpus to its outcome, which one machine and a cluster both apply. Thread-safe. */
public final class EntryAnalyser {
  private static final AnalysisTable.Version NO_TEXT = new AnalysisTable.Version(0, 0);

  private final Analyser analyser;
  private final Scope scope;

  public EntryAnalyser(Analyser analyser, Method method) {
    this.analyser = analyser;
    // Method paper is blind to kinds, and so expands people and places too.
    this.scope = method == Method.PAPER ? Scope.FULL : Scope.PHYSICAL;
  }

  /** Whether the entry lies among the articles, or may do so. No other bears on a tree. */
  public static boolean concerns(Entry entry) {
    if (entry instanceof Entry.Damaged damaged) {
      return Title.tryOf(damaged.name()).map(Title::isArticle).orElse(true);
    }
    int namespace = entry instanceof Entry.Content content ? content.namespace() : ((Entry.Redirect) entry).namespace();
    return namespace == Namespaces.ARTICLE;
  }

  /** The outcome of a page or of a damaged entry, worked out by one of so many threads. */
  public PageOutcome analyse(Entry entry, OtherPages others, int threads) {
    if (entry instanceof Entry.Damaged damaged) {
      return new PageOutcome(damaged.name(), NO_TEXT, new Outcome.Unreadable(damaged.reason()));
    }
    Page page = ((Entry.Content) entry).page();
    Outcome outcome = Workers.asOneOf(threads, () -> outcome(page, others));
    return new PageOutcome(page.title().text(), AnalysisTable.Version.of(page), outcome);
  }

  Scope scope() {
    return scope;
  }

  /** One page in millions that trips a reader must not end the run, but a fault of the model must. */
  private Outcome outcome(Page page, OtherPages others) {
    try {
      return PageAnalysis.of(new Lookup.Found(page, ""), others, analyser, scope);
    } catch (KbcException | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      Cancellation.check();
      return PageAnalysis.internalError(e);
    }
  }
}
