package org.kbc.batch;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.export.TerminalText;
import org.kbc.tree.Interval;
import org.sqlite.SQLiteErrorCode;

/**
 * What a batch has done, in SQLite. It is keyed by input, not by position, so the list may change between runs, and
 * scores.csv is only a view of it, so a spreadsheet that saves over that file harms nothing.
 */
final class Journal implements AutoCloseable {
  private final JournalFile file;

  private Journal(JournalFile file) {
    this.file = file;
  }

  /** Opens or creates the folder's journal. */
  static Journal open(Path folder) {
    JournalFile file = new JournalFile(folder.resolve(BatchFolder.JOURNAL));
    try {
      JournalFormat.prepare(file, folder);
      return new Journal(file);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Those of the last run; empty while there is no score. */
  Optional<Conditions> conditions() {
    if (file.query("SELECT 1 FROM entries WHERE entity > '' LIMIT 1", row -> true).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Conditions(
        file.query("SELECT name, value FROM conditions", row -> Map.entry(row.getString(1), row.getString(2)))
            .stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
  }

  /** Forgets every entry. */
  void startAfresh(Conditions conditions, boolean rescoring) {
    file.script("BEGIN; DELETE FROM entries; DELETE FROM flags");
    if (rescoring) {
      file.script("INSERT INTO flags VALUES ('rescoring')");
    }
    replace(conditions);
    file.script("COMMIT");
  }

  /** Keeps the entries. */
  void carryOn(Conditions conditions) {
    file.script("BEGIN");
    replace(conditions);
    file.script("COMMIT");
  }

  /** Whether a rescoring was stopped before its end. */
  boolean isRescoring() {
    return !file.query("SELECT 1 FROM flags WHERE name = 'rescoring'", row -> true).isEmpty();
  }

  void finishRescoring() {
    file.script("DELETE FROM flags WHERE name = 'rescoring'");
  }

  Optional<JournalEntry> find(String input) {
    return file.query("SELECT * FROM entries WHERE input = ?", Journal::entry, input).stream().findFirst();
  }

  void add(JournalEntry entry) {
    file.script("BEGIN");
    file.update("REPLACE INTO entries (input, entity, score, nodes, missing, status, reason, retry, made_by)"
        + " VALUES (?, '', 0, 0, 0, ?, ?, ?, ?)",
        entry.input(), entry.status().label(), entry.reason(), entry.retry(), entry.madeBy());
    TreeSummary tree = entry.tree();
    if (tree != null) {
      addTree(entry, tree);
    }
    file.script("COMMIT");
  }

  @Override
  public void close() {
    file.close();
  }

  /**
   * Other spellings of the entity share the tree that was just written, so they must share its figures. While those
   * stand, each keeps its own warnings, which may be about the spelling.
   */
  private void addTree(JournalEntry entry, TreeSummary tree) {
    Interval interval = tree.interval();
    file.update("""
        UPDATE entries SET entity = ?2, file = ?3, status = ?4, reason = ?5, retry = ?6, made_by = ?7, score = ?8,
          nodes = ?9, missing = ?10, low = ?11, high = ?12, coverage = ?13, kind = ?14, revision = ?15,
          warnings = iif(input <> ?1 AND (status, made_by, score) = (?4, ?7, ?8), warnings, ?16)
        WHERE input = ?1 OR (entity = ?2 AND file = ?3)""",
        entry.input(), tree.entity(), tree.file(), entry.status().label(), entry.reason(), entry.retry(),
        entry.madeBy(), tree.score(), tree.nodes(), tree.missing(), interval == null ? null : interval.low(),
        interval == null ? null : interval.high(), tree.coverage(), tree.kind(), tree.revision(),
        tree.warnings().stream().map(TerminalText::inert).collect(Collectors.joining("\n")));
  }

  private void replace(Conditions conditions) {
    file.script("DELETE FROM conditions");
    conditions.values().forEach((name, value) -> file.update("INSERT INTO conditions VALUES (?, ?)", name, value));
  }

  private static JournalEntry entry(ResultSet row) throws SQLException {
    return new JournalEntry(row.getString("input"), status(row.getString("status")), row.getString("reason"),
        row.getBoolean("retry"), row.getString("made_by"), row.getString("entity").isEmpty() ? null : tree(row));
  }

  private static TreeSummary tree(ResultSet row) throws SQLException {
    boolean measured = row.getObject("low") != null;
    return new TreeSummary(row.getString("entity"), row.getString("file"), row.getDouble("score"), row.getInt("nodes"),
        row.getInt("missing"), measured ? new Interval(row.getDouble("low"), row.getDouble("high")) : null,
        measured ? row.getDouble("coverage") : null, row.getString("kind"), row.getLong("revision"),
        row.getString("warnings").lines().toList());
  }

  private static RowStatus status(String label) throws SQLException {
    return Stream.of(RowStatus.values()).filter(status -> status.label().equals(label)).findFirst()
        .orElseThrow(() -> new SQLException("unknown status", "", SQLiteErrorCode.SQLITE_CORRUPT.code));
  }
}
