package org.kbc.corpus;

import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.component.Outcome;
import org.kbc.store.AnalysisTable;

/**
 * What came of one page: it is analysed, ambiguous or unreadable.
 *
 * @param name its title or, where damage hides that, its place in the source
 */
public record PageOutcome(String name, AnalysisTable.Version version, Outcome outcome) {
  /** The row to store; empty where there is no title to store it under. */
  Optional<AnalysisTable.Row> toRow() {
    Optional<Title> title =
        outcome instanceof Outcome.Unreadable && Title.tryOf(name).isEmpty() ? Optional.empty()
            : Optional.of(new Title(name));
    return title.map(known -> new AnalysisTable.Row(known, version, outcome));
  }
}
