package org.kbc.batch;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.kbc.article.Permalink;
import org.kbc.batch.list.EntityList;
import org.kbc.batch.list.ListedThing;
import org.kbc.common.BadInputException;
import org.kbc.common.Cancellation;
import org.kbc.common.Progress;
import org.kbc.tree.Provenance;
import org.kbc.tree.UnusedOverrides;

/**
 * One run of a batch. An entity's tree is written first, then its journal entry, then its row, so that a run which is
 * stopped anywhere has at most one entity to do again.
 */
public final class BatchRun {
  private final EntityList list;
  private final InputScorer scorer;
  private final Journal journal;
  private final Listener listener;
  private final Path folder;
  private final TreeFiles trees;
  private final ScoreTable table;
  private final UnusedOverrides unusedOverrides = new UnusedOverrides();
  private boolean startedAfresh;
  private int attempts;

  /** Hears how the run goes. */
  public interface Listener {
    Listener NONE = new Listener() { };

    /** An input has just been found to have no complete tree. */
    default void incomplete(String input, RowStatus status, String reason) { }

    /** Something that the user should know of the run as a whole. */
    default void note(String message) { }
  }

  private BatchRun(EntityList list, InputScorer scorer, Journal journal, BatchOptions options, Listener listener) {
    this.list = list;
    this.scorer = scorer;
    this.journal = journal;
    this.listener = listener;
    folder = options.folder();
    trees = new TreeFiles(folder, options.formats(), options.presentation());
    table = new ScoreTable(folder, list.columns(), trees);
  }

  /**
   * Scores what the folder does not hold yet, and leaves its scores.csv and index page showing just this list.
   *
   * @throws BadInputException if the folder holds scores that were made in another way, and is not to be rescored
   */
  @SuppressWarnings("try")
  public static BatchSummary run(
      EntityList list, InputScorer scorer, BatchOptions options, Progress progress, Listener listener) {
    Conditions conditions = Conditions.of(scorer);
    Path folder = options.folder();
    try (BatchFolder claim = BatchFolder.claim(folder); Journal journal = Journal.open(folder)) {
      BatchRun batch = new BatchRun(list, scorer, journal, options, listener);
      batch.begin(conditions, options.rescore());
      BatchFolder.sweep(folder);
      batch.scoreWhatIsLeft(progress);
      return batch.finish();
    }
  }

  private void begin(Conditions now, boolean rescore) {
    Optional<Conditions> earlier = journal.conditions();
    Optional<String> difference = earlier.flatMap(now::differenceFrom);
    if (earlier.isEmpty()) {
      startAfresh(now, rescore);
    } else if (rescore && !(journal.isRescoring() && earlier.get().equals(now))) {
      keepPreviousTable();
      startAfresh(now, true);
    } else if (difference.isPresent()) {
      throw new BadInputException(folder + " holds scores made with " + difference.get()
          + "; carry on as before, add `rescore` to work them out again, or choose another `out`");
    } else {
      journal.carryOn(now);
    }
  }

  private void startAfresh(Conditions conditions, boolean rescoring) {
    journal.startAfresh(conditions, rescoring);
    startedAfresh = true;
  }

  private void keepPreviousTable() {
    if (!table.exists()) {
      table.write(finishedRows());
    }
    listener.note("kept the previous table as " + table.keepCopy());
  }

  private void scoreWhatIsLeft(Progress progress) {
    int rowsShown = table.write(finishedRows());
    Iterator<ListedThing> things = list.things().iterator();
    for (int position = 0; things.hasNext(); position++) {
      Cancellation.check();
      ListedThing thing = things.next();
      JournalEntry entry = entryOf(thing).filter(this::isSettled).orElse(null);
      if (entry == null) {
        progress.update("Scoring", position, list.size());
        entry = attempt(thing.input());
      }
      if (position >= rowsShown) {
        table.append(new ScoreRow(entry, thing.cells()));
      }
    }
  }

  private boolean isSettled(JournalEntry entry) {
    TreeSummary tree = entry.tree();
    return !entry.retry() && (tree == null || trees.holds(tree));
  }

  private JournalEntry attempt(String input) {
    attempts++;
    InputScorer.Attempt attempt = scorer.score(input);
    Provenance provenance = scorer.provenance();
    String madeBy = JournalEntry.madeBy(provenance.model(), provenance.rules());
    JournalEntry entry;
    if (attempt instanceof InputScorer.Scored scored) {
      // Two revisions of one page have two trees.
      String file = FileNames.of(scored.result().entity()
          + Permalink.fromUser(input).map(link -> "#" + link.revision()).orElse(""));
      trees.write(scored.result(), file);
      unusedOverrides.add(scored.result());
      entry = JournalEntry.scored(input, scored.result(), file, madeBy);
    } else {
      InputScorer.Unscored unscored = (InputScorer.Unscored) attempt;
      entry = JournalEntry.unscored(input, unscored.status(), unscored.reason(), madeBy);
    }
    journal.add(entry);
    if (entry.status() != RowStatus.OK) {
      listener.incomplete(input, entry.status(), entry.reason());
    }
    return entry;
  }

  private BatchSummary finish() {
    // Rows that were tried again still show their old result.
    table.write(finishedRows());
    BatchSummary summary = BatchSummary.of(finishedRows().map(ScoreRow::entry), attempts);
    new Overview(folder, trees, list, this::finishedRows).write(summary, scorer.settings(), scorer.provenance());
    journal.finishRescoring();
    // A run that carried on has not seen every tree.
    unusedOverrides.message().filter(message -> startedAfresh).ifPresent(listener::note);
    return summary;
  }

  /** The list's rows in order, up to the first that has no result. */
  private Stream<ScoreRow> finishedRows() {
    return list.things().map(thing -> entryOf(thing).map(entry -> new ScoreRow(entry, thing.cells())))
        .takeWhile(Optional::isPresent).map(Optional::orElseThrow);
  }

  private Optional<JournalEntry> entryOf(ListedThing thing) {
    return thing.input().isEmpty() ? Optional.of(JournalEntry.BLANK) : journal.find(thing.input());
  }
}
