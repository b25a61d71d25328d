package org.kbc.source.dump;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kbc.common.Cancellation;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.common.Sqlite;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * The SQLite file of a catalogue: its format, and the taking of turns. The process that fills it holds SQLite's own
 * exclusive lock throughout, which dies with that process; any other waits, and then carries on from the last commit.
 */
final class CatalogueFile {
  /** Format 1 has no rows for pages that were left out, and is otherwise the same. */
  static final int FORMAT_VERSION = 2;

  /** "KBCd" in ASCII. */
  private static final int APPLICATION_ID = 0x4B424364;
  private static final int POLL_MILLIS = 100;
  private static final int READ_PATIENCE_MILLIS = 60_000;
  private static final int STEPS_BETWEEN_CHECKS = 100_000;

  private static final List<String> SCHEMA = List.of(
      "CREATE TABLE parts (number INTEGER PRIMARY KEY, entries INTEGER NOT NULL, finished INTEGER NOT NULL)",
      """
      CREATE TABLE entries (
        title TEXT NOT NULL COLLATE NOCASE, part INTEGER NOT NULL, stream INTEGER NOT NULL,
        revision INTEGER NOT NULL, body BLOB)""",
      "PRAGMA application_id = " + APPLICATION_ID);

  /** Made last, since sorting once is far quicker than inserting in order. It also marks the catalogue as finished. */
  private static final String TITLE_INDEX = "entries_by_title";

  private final Path path;
  private final Progress progress;

  CatalogueFile(Path path, Progress progress) {
    this.path = path.toAbsolutePath();
    this.progress = progress;
  }

  /** Opens the catalogue, first running or resuming the import if that has not finished. */
  Catalogue open(CatalogueImport contents) {
    Path folder = Objects.requireNonNull(path.getParent());
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new KbcException("cannot create the folder " + folder + "; name another with `cache`", e);
    }
    while (true) {
      try {
        Catalogue finished = openIfFinished();
        if (finished != null) {
          return finished;
        }
        fill(contents);
      } catch (SQLException e) {
        Cancellation.check();
        if (Sqlite.codeOf(e) != SQLiteErrorCode.SQLITE_BUSY) {
          throw failure(e);
        }
        progress.update("Waiting for another import of this dump", 0, 0);
      }
    }
  }

  KbcException failure(SQLException cause) {
    return switch (Sqlite.codeOf(cause)) {
      case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR -> damaged(cause);
      case SQLITE_FULL, SQLITE_IOERR -> new KbcException("cannot write " + path + ": the disk is full or failing. "
          + "Free some space and run the command again; the import carries on where it stopped", cause);
      default -> new KbcException(
          "cannot use " + path + ": " + Reasons.of(cause) + ". Name another folder with `cache`", cause);
    };
  }

  KbcException damaged(Exception cause) {
    return new KbcException(
        "the dump catalogue " + path + " is damaged. Delete that file, and it is built again from the dump", cause);
  }

  private @Nullable Catalogue openIfFinished() throws SQLException {
    Connection database = connect();
    Catalogue catalogue = null;
    try {
      if (isFinished(database)) {
        execute(database, "PRAGMA busy_timeout = " + READ_PATIENCE_MILLIS);
        catalogue = new Catalogue(this, database);
      }
      return catalogue;
    } finally {
      if (catalogue == null) {
        database.close();
      }
    }
  }

  private void fill(CatalogueImport contents) throws SQLException {
    try (Connection database = connect()) {
      database.setAutoCommit(false);
      // Only now that the lock is ours: two processes that each kept a shared lock would wait for ever.
      execute(database, "PRAGMA locking_mode = EXCLUSIVE");
      if (isFinished(database)) {
        return;
      }
      if (number(database, "PRAGMA user_version") == 0) {
        for (String statement : SCHEMA) {
          execute(database, statement);
        }
      }
      execute(database, "PRAGMA user_version = " + FORMAT_VERSION);
      database.commit();
      contents.into(database, freeBytes());
      progress.update("Sorting titles", 0, 0);
      ProgressHandler.setHandler(database, STEPS_BETWEEN_CHECKS, new StopWhenCancelled());
      execute(database, "CREATE INDEX " + TITLE_INDEX + " ON entries (title)");
      database.commit();
      progress.update("Sorting titles", 1, 1);
    }
  }

  /** Some file systems do not say, and that is no cause for a warning. */
  private long freeBytes() {
    File file = path.toFile();
    return file.getTotalSpace() == 0 ? Long.MAX_VALUE : file.getUsableSpace();
  }

  /** One statement, so that all three answers are of one moment. */
  private boolean isFinished(Connection database) throws SQLException {
    try (Statement query = database.createStatement();
        ResultSet row = query.executeQuery("SELECT user_version, application_id, "
            + "(SELECT count(*) FROM sqlite_master), (SELECT count(*) FROM sqlite_master WHERE name = '" + TITLE_INDEX
            + "') FROM pragma_user_version, pragma_application_id")) {
      row.next();
      int version = row.getInt(1);
      if (row.getInt(2) != APPLICATION_ID && row.getInt(3) > 0) {
        throw damaged(new SQLException("the database is another program's"));
      }
      if (version > FORMAT_VERSION) {
        throw new KbcException("the dump catalogue " + path + " has format version " + version + ", but this KBC "
            + "reads up to version " + FORMAT_VERSION + ". Upgrade KBC, or name another folder with `cache`");
      }
      return row.getInt(4) > 0;
    }
  }

  private Connection connect() throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(POLL_MILLIS);
    config.setTransactionMode(SQLiteConfig.TransactionMode.EXCLUSIVE);
    return Sqlite.connect(path, config);
  }

  private static void execute(Connection database, String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(sql);
    }
  }

  private static long number(Connection database, String sql) throws SQLException {
    try (Statement query = database.createStatement(); ResultSet row = query.executeQuery(sql)) {
      return row.next() ? row.getLong(1) : 0;
    }
  }

  private static final class StopWhenCancelled extends ProgressHandler {
    @Override
    protected int progress() {
      return Thread.currentThread().isInterrupted() ? 1 : 0;
    }
  }
}
