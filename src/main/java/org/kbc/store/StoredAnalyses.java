package org.kbc.store;

import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.method.Analyser;
import org.kbc.method.PageAnalysis;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.Pages;

/**
 * Analyses a page only if the store has nothing for the same texts, analyser and scope. What is stored may have been
 * decided under another minimum confidence, so each link is decided again.
 */
final class StoredAnalyses implements Analyses {
  private final PageSource source;
  private final Analyser analyser;
  private final CacheMode mode;
  private final Clock clock;
  private final Supplier<AnalysisTable> openTable;
  /** Two sets, always taken in this order, since a title as asked for and a page's own title may differ. */
  private final TitleLocks asked = new TitleLocks();
  private final TitleLocks pages = new TitleLocks();
  private final Set<Title> refreshed = ConcurrentHashMap.newKeySet();
  private @Nullable AnalysisTable opened;

  StoredAnalyses(Database database, PageSource source, Analyser analyser, CacheMode mode, Clock clock) {
    this.source = source;
    this.analyser = analyser;
    this.mode = mode;
    this.clock = clock;
    this.openTable = () -> new AnalysisTable(database, source.info(), analyser.id());
  }

  @Override
  public Outcome of(Title title, Scope scope) {
    Outcome outcome = storedOrMade(title, scope);
    if (outcome instanceof Outcome.Analysed analysed) {
      Analysis stored = analysed.analysis();
      return new Outcome.Analysed(
          stored.withLinks(stored.links().stream().map(analyser::decide).toList()), analysed.fragment());
    }
    return outcome;
  }

  @Override
  public void expect(Collection<Title> titles) {
    source.expect(titles);
  }

  private Outcome storedOrMade(Title title, Scope scope) {
    return asked.alone(title, () -> {
      boolean fixed = source.info().fixed();
      Optional<Outcome> recalled = fixed && mode != CacheMode.REFRESH
          ? analysisTable().recall(title) : Optional.empty();
      return recalled.filter(outcome -> serves(outcome, scope)).orElseGet(() -> {
        Lookup lookup = source.find(title);
        if (fixed) {
          analysisTable().note(title, lookup, clock.instant());
        }
        return lookup instanceof Lookup.Found found
            ? pages.alone(found.page().title(), () -> ofPage(found, scope))
            : PageAnalysis.of(lookup, analyser, scope);
      });
    });
  }

  private Outcome ofPage(Lookup.Found found, Scope scope) {
    Title title = found.page().title();
    AnalysisTable.Version version = AnalysisTable.Version.of(found.page());
    boolean trusted = mode != CacheMode.REFRESH || refreshed.contains(title);
    Optional<Outcome> stored = trusted ? analysisTable().outcome(title, version) : Optional.empty();
    if (stored.isPresent() && serves(stored.get(), scope)) {
      return AnalysisTable.reachedBy(stored.get(), found.fragment());
    }
    Outcome outcome = PageAnalysis.of(found, Pages.of(source), analyser, scope);
    if (!(outcome instanceof Outcome.Failed || outcome instanceof Outcome.Missing)) {
      analysisTable().putAll(List.of(new AnalysisTable.Row(title, version, outcome)), List.of());
      if (!trusted) {
        refreshed.add(title);
      }
    }
    return outcome;
  }

  private boolean serves(Outcome outcome, Scope scope) {
    return !(outcome instanceof Outcome.Analysed analysed)
        || (analysed.analysis().covers(scope) && Pages.isCurrent(analysed.analysis().transclusions(), source));
  }

  /** Opened on first use, since naming a source or an analyser may read their files. */
  private synchronized AnalysisTable analysisTable() {
    if (opened == null) {
      opened = openTable.get();
    }
    return opened;
  }
}
