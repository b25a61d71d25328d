package org.kbc;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.tree.RecordedPage;

/** Passes analyses on to one growing tree, and notes the pages behind them so that it can be replayed. Thread-safe. */
final class PageRecorder implements Analyses {
  private final Analyses analyses;
  private final Map<Title, RecordedPage> articles = new TreeMap<>();
  private final Map<Title, RecordedPage> transcluded = new TreeMap<>();

  PageRecorder(Analyses analyses, Title rootAsAsked, Outcome.Analysed root) {
    this.analyses = analyses;
    note(rootAsAsked, root);
  }

  @Override
  public Outcome of(Title title, Scope scope) {
    Outcome outcome = analyses.of(title, scope);
    note(title, outcome);
    return outcome;
  }

  @Override
  public void expect(Collection<Title> titles) {
    analyses.expect(titles);
  }

  /** In order of title. */
  synchronized List<RecordedPage> pages() {
    Map<Title, RecordedPage> all = new TreeMap<>(transcluded);
    all.putAll(articles);
    return List.copyOf(all.values());
  }

  /** The pages that were read as articles, by their own titles. */
  synchronized List<Title> articlesRead() {
    return articles.values().stream().filter(page -> page.status() == RecordedPage.Status.READ)
        .map(RecordedPage::page).distinct().toList();
  }

  private synchronized void note(Title title, Outcome outcome) {
    if (outcome instanceof Outcome.Analysed analysed) {
      noteRead(title, analysed.analysis(), analysed.fragment());
    } else if (outcome instanceof Outcome.Ambiguous ambiguous) {
      articles.put(title, new RecordedPage(title, RecordedPage.Status.AMBIGUOUS, ambiguous.title(), "", 0, "", ""));
    } else if (outcome instanceof Outcome.Unreadable unreadable) {
      articles.put(title, unread(title, RecordedPage.Status.UNREADABLE, unreadable.reason()));
    } else if (outcome instanceof Outcome.Failed failed) {
      articles.put(title, unread(title, RecordedPage.Status.FAILED, failed.reason()));
    } else {
      articles.put(title, unread(title, RecordedPage.Status.MISSING, ""));
    }
  }

  /** A page has one revision in a tree: a link back to a root of a past revision leads to that root. */
  private void noteRead(Title title, Analysis analysis, String section) {
    Title page = analysis.title();
    RecordedPage own = articles.get(page);
    if (own == null || own.status() != RecordedPage.Status.READ) {
      own = new RecordedPage(
          page, RecordedPage.Status.READ, page, "", analysis.revision(), analysis.revisionDate(), "");
      articles.put(page, own);
      analysis.transclusions().dependencies().forEach(this::noteTranscluded);
    }
    articles.put(title, new RecordedPage(title, own.status(), page, section, own.revision(), own.revisionDate(), ""));
  }

  private void noteTranscluded(Transclusions.Dependency dependency) {
    Title title = dependency.title();
    transcluded.put(title, switch (dependency.status()) {
      case READ -> new RecordedPage(title, RecordedPage.Status.READ, dependency.page(), "", dependency.revision(),
          dependency.revisionDate(), "");
      case MISSING -> unread(title, RecordedPage.Status.MISSING, "");
      case UNAVAILABLE -> unread(title, RecordedPage.Status.FAILED, "it could not be had when the result was made");
    });
  }

  private static RecordedPage unread(Title title, RecordedPage.Status status, String reason) {
    return new RecordedPage(title, status, title, "", 0, "", reason);
  }
}
