package org.kbc.batch;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kbc.batch.list.EntityList;
import org.kbc.common.BadInputException;
import org.kbc.common.Cancellation;
import org.kbc.common.Progress;
import org.kbc.export.Format;

/**
 * One run of a batch. An entity's tree is written first, then its journal entry, then its row, so that a run which is
 * stopped anywhere has at most one entity to do again.
 */
public final class BatchRun {
  private final EntityList list;
  private final InputScorer scorer;
  private final Journal journal;
  private final Outputs outputs;
  private final Listener listener;
  private int attempts;

  /** Hears how the run goes. */
  @FunctionalInterface
  public interface Listener {
    Listener NONE = (input, status, reason) -> { };

    /** An input has just been found to have no complete tree. */
    void fellShort(String input, RowStatus status, String reason);
  }

  private BatchRun(EntityList list, InputScorer scorer, Journal journal, Outputs outputs, Listener listener) {
    this.list = list;
    this.scorer = scorer;
    this.journal = journal;
    this.outputs = outputs;
    this.listener = listener;
  }

  /**
   * Scores what {@code folder} does not hold yet, and leaves its scores.csv and index page showing just this list.
   *
   * @param formats of each tree; at least one
   * @throws BadInputException if the folder holds scores that were made in another way
   */
  @SuppressWarnings("try")
  public static BatchSummary run(
      EntityList list, InputScorer scorer, Path folder, List<Format> formats, Progress progress, Listener listener) {
    Conditions conditions = Conditions.of(scorer);
    try (BatchFolder claim = BatchFolder.claim(folder);
        Journal journal = Journal.open(folder.resolve(BatchFolder.JOURNAL))) {
      journal.conditions().ifPresentOrElse(
          earlier -> refuseToMix(folder, earlier, conditions), () -> journal.begin(conditions));
      BatchFolder.sweep(folder);
      BatchRun batch = new BatchRun(list, scorer, journal, new Outputs(folder, formats), listener);
      batch.scoreWhatIsLeft(progress);
      return batch.finish();
    }
  }

  private static void refuseToMix(Path folder, Conditions earlier, Conditions now) {
    Optional<String> difference = now.differenceFrom(earlier);
    if (difference.isPresent()) {
      throw new BadInputException(folder + " holds scores made with " + difference.get()
          + "; carry on as before, or choose another --out");
    }
  }

  private void scoreWhatIsLeft(Progress progress) {
    int rowsShown = outputs.writeScores(leadingEntries());
    Iterator<String> inputs = list.inputs().iterator();
    for (int position = 0; inputs.hasNext(); position++) {
      Cancellation.check();
      String input = inputs.next();
      JournalEntry entry = journal.find(input).filter(this::isSettled).orElse(null);
      if (entry == null) {
        progress.update("Scoring", position, list.size());
        entry = attempt(input);
      }
      if (position >= rowsShown) {
        outputs.appendScore(entry);
      }
    }
  }

  private boolean isSettled(JournalEntry entry) {
    return !entry.retry() && (!entry.hasTree() || outputs.holdsTreeOf(entry));
  }

  private JournalEntry attempt(String input) {
    attempts++;
    InputScorer.Attempt attempt = scorer.score(input);
    JournalEntry entry;
    if (attempt instanceof InputScorer.Scored scored) {
      outputs.writeTree(scored.result());
      entry = JournalEntry.scored(input, scored.result());
    } else {
      InputScorer.Unscored unscored = (InputScorer.Unscored) attempt;
      entry = JournalEntry.unscored(input, unscored.status(), unscored.reason());
    }
    journal.add(entry);
    if (entry.status() != RowStatus.OK) {
      listener.fellShort(input, entry.status(), entry.reason());
    }
    return entry;
  }

  private BatchSummary finish() {
    // Rows that were tried again still show their old result.
    outputs.writeScores(leadingEntries());
    outputs.writeIndex(leadingEntries(), scorer.settings(), scorer.provenance());
    Map<RowStatus, Integer> rows = new EnumMap<>(RowStatus.class);
    int retriable = 0;
    for (Iterator<JournalEntry> entries = leadingEntries().iterator(); entries.hasNext(); ) {
      JournalEntry entry = entries.next();
      rows.merge(entry.status(), 1, Integer::sum);
      retriable += entry.retry() ? 1 : 0;
    }
    return new BatchSummary(rows, attempts, retriable);
  }

  /** The list's entries in order, up to the first input that has none. */
  private Stream<JournalEntry> leadingEntries() {
    return list.inputs().map(journal::find).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
  }
}
