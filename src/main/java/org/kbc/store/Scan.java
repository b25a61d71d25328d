package org.kbc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.kbc.common.KbcException;
import org.kbc.source.Corpus;

/**
 * One pass that fills a table with a whole source. Entries are written a group at a time, each group in one transaction
 * with the count of entries done, so the count is true however the process ends. For one thread.
 */
public final class Scan implements AutoCloseable {
  private static final int MOST_WAITING = 2_000;
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Database database;
  private final AnalysisTable table;
  private final long tableId;
  private final String layout;
  private final List<AnalysisTable.Row> rows = new ArrayList<>();
  private final List<Corpus.Entry.Redirect> redirects = new ArrayList<>();
  private long entriesDone;
  /** Where the next scan must start, if an entry was left for it. */
  private OptionalLong firstLeft = OptionalLong.empty();
  private long lastSaved = System.nanoTime();
  /** False while a write is under way, and so for good once one has failed: its entries are a gap. */
  private boolean sound = true;

  Scan(Database database, AnalysisTable table, long tableId, String layout, boolean fromStart) {
    this.database = database;
    this.table = table;
    this.tableId = tableId;
    this.layout = layout;
    database.write(sql -> sql.update("""
        INSERT INTO scans VALUES (?, ?, 0, 0)
        ON CONFLICT (shelf) DO UPDATE SET layout = excluded.layout, entries = 0 WHERE layout != excluded.layout OR ?""",
        tableId, layout, fromStart));
    entriesDone = database.read(sql -> sql.first(
        "SELECT entries FROM scans WHERE shelf = ? AND layout = ?", row -> row.getLong(1), tableId, layout)).orElse(0L);
  }

  /** How many entries were added or passed, by this scan and the one that it resumes. */
  public long entriesDone() {
    return entriesDone;
  }

  public void add(AnalysisTable.Row row) {
    rows.add(row);
    pass();
  }

  public void add(Corpus.Entry.Redirect redirect) {
    redirects.add(redirect);
    pass();
  }

  /** Counts an entry of which there is nothing to store. */
  public void pass() {
    entriesDone++;
    if (rows.size() + redirects.size() >= MOST_WAITING || System.nanoTime() - lastSaved > LONGEST_WAIT_NANOS) {
      save(false);
    }
  }

  /** Counts an entry whose analysis failed. The next scan comes back to it, and until then the table is not whole. */
  public void leaveForRetry() {
    firstLeft = OptionalLong.of(firstLeft.orElse(entriesDone));
    pass();
  }

  /** Declares that the source has no further entry: from now on, an article that the table lacks is missing. */
  public void finish() {
    save(firstLeft.isEmpty());
  }

  /** Writes what is waiting. */
  @Override
  public void close() {
    if (sound && !(rows.isEmpty() && redirects.isEmpty())) {
      // The work in hand is worth keeping even when it was cancelled.
      boolean interrupted = Thread.interrupted();
      try {
        save(false);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private void save(boolean whole) {
    sound = false;
    database.write(sql -> {
      if (sql.number("SELECT count(*) FROM scans WHERE shelf = ?", tableId) == 0) {
        throw new KbcException("the cache was cleared while it was being filled; run the command again");
      }
      table.putAll(sql, rows, redirects);
      sql.update("UPDATE scans SET layout = ?, entries = ?, whole = whole OR ? WHERE shelf = ?",
          layout, firstLeft.orElse(entriesDone), whole, tableId);
      if (whole) {
        table.dropRedirectsFromPages(sql);
      }
    });
    rows.clear();
    redirects.clear();
    lastSaved = System.nanoTime();
    sound = true;
  }
}
