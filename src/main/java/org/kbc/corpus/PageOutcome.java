package org.kbc.corpus;

import java.util.Optional;
import java.util.function.Consumer;
import org.kbc.article.Title;
import org.kbc.component.Outcome;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Scan;

/**
 * What came of one page: it is analysed, ambiguous or unreadable, or its analysis failed.
 *
 * @param name its title or, where damage hides that, its place in the source
 */
public record PageOutcome(String name, AnalysisTable.Version version, Outcome outcome) {
  /** Why it has neither an analysis nor choices; empty if it has. */
  Optional<String> fault() {
    if (outcome instanceof Outcome.Failed failed) {
      return Optional.of(failed.reason());
    }
    return outcome instanceof Outcome.Unreadable unreadable ? Optional.of(unreadable.reason()) : Optional.empty();
  }

  /** What the cache keeps of it, compressed on this thread. Empty if it failed, or has no title. */
  Optional<AnalysisTable.Row> row() {
    return outcome instanceof Outcome.Failed || (outcome instanceof Outcome.Unreadable && Title.tryOf(name).isEmpty())
        ? Optional.empty() : Optional.of(new AnalysisTable.Row(new Title(name), version, outcome));
  }

  /** Makes its row on this thread, and gives the step that enters it in a scan. */
  Consumer<Scan> prepare() {
    if (outcome instanceof Outcome.Failed) {
      return Scan::leaveForRetry;
    }
    Optional<AnalysisTable.Row> row = row();
    return scan -> row.ifPresentOrElse(scan::add, scan::pass);
  }
}
