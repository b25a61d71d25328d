package org.kbc.batch;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Sqlite;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * What a batch has done, in SQLite. It is keyed by input, not by position, so the list may change between runs, and
 * scores.csv is only a view of it, so a spreadsheet that saves over that file harms nothing.
 */
final class Journal implements AutoCloseable {
  /** Of the whole folder. Whoever raises it must migrate the older ones, and add a fixture for the new. */
  static final int FORMAT_VERSION = 1;

  private static final String SCHEMA = """
      BEGIN;
      CREATE TABLE conditions (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
      CREATE TABLE entries (
        input TEXT PRIMARY KEY, entity TEXT NOT NULL, score REAL NOT NULL, nodes INTEGER NOT NULL,
        missing INTEGER NOT NULL, status TEXT NOT NULL, reason TEXT NOT NULL, retry INTEGER NOT NULL) WITHOUT ROWID;
      CREATE INDEX entries_by_entity ON entries (entity);
      PRAGMA user_version = 1;
      COMMIT""";

  private final Path file;
  private final Connection connection;

  private interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Journal(Path file) {
    this.file = file;
    try {
      connection = Sqlite.connect(file, new SQLiteConfig());
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  /** Opens or creates the file. One of a newer format is refused and left as it was. */
  static Journal open(Path file) {
    Journal journal = new Journal(file);
    try {
      // An exclusive log needs no shared memory, which network drives lack.
      journal.script("PRAGMA locking_mode = EXCLUSIVE");
      int version = journal.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
      if (version > FORMAT_VERSION) {
        throw new BadInputException(file + " has batch format version " + version + ", and this KBC reads up to "
            + FORMAT_VERSION + "; upgrade KBC, or choose another --out");
      }
      journal.script("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
      if (version == 0) {
        journal.script(SCHEMA);
      }
      return journal;
    } catch (RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /** What the scores so far were made under; empty while there is no score. */
  Optional<Conditions> conditions() {
    if (query("SELECT 1 FROM entries WHERE entity > '' LIMIT 1", row -> true).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Conditions(
        query("SELECT name, value FROM conditions", row -> Map.entry(row.getString(1), row.getString(2)))
            .stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
  }

  /** Forgets every entry. */
  void begin(Conditions conditions) {
    script("BEGIN; DELETE FROM entries; DELETE FROM conditions");
    conditions.values().forEach((name, value) -> update("INSERT INTO conditions VALUES (?, ?)", name, value));
    script("COMMIT");
  }

  Optional<JournalEntry> find(String input) {
    return query("SELECT entity, score, nodes, missing, status, reason, retry FROM entries WHERE input = ?",
        row -> new JournalEntry(input, row.getString(1), row.getDouble(2), row.getInt(3), row.getInt(4),
            status(row.getString(5)), row.getString(6), row.getBoolean(7)), input).stream().findFirst();
  }

  void add(JournalEntry entry) {
    Object[] values = {entry.input(), entry.entity(), entry.score(), entry.nodes(), entry.missing(),
        entry.status().label(), entry.reason(), entry.retry()};
    script("BEGIN");
    update("REPLACE INTO entries VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)", values);
    if (entry.hasTree()) {
      // Other spellings of the entity share the tree that was just written, so they must share its figures.
      update("UPDATE entries SET score = ?3, nodes = ?4, missing = ?5, status = ?6, reason = ?7, retry = ?8"
          + " WHERE entity = ?2 AND input <> ?1", values);
    }
    script("COMMIT");
  }

  /** Closing also rolls back a transaction that a failure left open. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  private static RowStatus status(String label) throws SQLException {
    return Stream.of(RowStatus.values()).filter(status -> status.label().equals(label)).findFirst()
        .orElseThrow(() -> new SQLException("unknown status", "", SQLiteErrorCode.SQLITE_CORRUPT.code));
  }

  private void script(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  private void update(String sql, Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values).executeUpdate();
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  private <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = bind(statement, values).executeQuery()) {
      List<T> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private static KbcException explain(Path file, SQLException e) {
    return new KbcException(switch (Sqlite.codeOf(e)) {
      case SQLITE_FULL, SQLITE_IOERR -> "cannot write " + file + ": the disk is full or failing";
      case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR -> file + " is damaged, so this batch cannot carry on; choose"
          + " another --out, which the cache makes quick to fill";
      default -> "cannot use " + file + ": " + e.getMessage();
    }, e);
  }
}
