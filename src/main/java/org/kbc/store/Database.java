package org.kbc.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import org.kbc.common.Cancellation;
import org.kbc.common.KbcException;
import org.kbc.common.Sqlite;
import org.kbc.common.Waits;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** The cache's SQLite file, shared by threads and processes. Every failure leaves it as one line with a way out. */
final class Database implements AutoCloseable {
  /** SQLite's own wait for a lock cannot be interrupted, so it is short and is repeated. */
  private static final int BUSY_SLICE_MILLIS = 100;
  private static final Duration LONGEST_BUSY = Duration.ofMinutes(2);
  private static final String ELSEWHERE = ", or name another folder with `cache`";

  private final Path file;
  private final Sql sql;
  private final ReentrantLock lock = new ReentrantLock();

  interface Query<T> {
    T run(Sql sql) throws SQLException, IOException;
  }

  interface Action {
    void run(Sql sql) throws SQLException, IOException;
  }

  private Database(Path file, Sql sql) {
    this.file = file;
    this.sql = sql;
  }

  /** Opens the file, and creates or migrates it if need be. One that is refused is left as it was. */
  static Database open(Path file) {
    Database database = new Database(file, connect(file));
    try {
      boolean current = database.read(sql -> Schema.versionOf(sql, file)) == Schema.VERSION;
      // With a write-ahead log, readers never wait, and a kill loses at most the write under way.
      database.run(sql -> sql.script(
          "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 8388608"));
      if (!current) {
        database.write(sql -> Schema.migrate(sql, file));
      }
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  <T> T read(Query<T> query) {
    Waits.lock(lock);
    try {
      return patiently(query);
    } catch (SQLException e) {
      throw explain(file, e);
    } catch (IOException e) {
      throw damaged(file, "an entry cannot be decoded", e);
    } finally {
      lock.unlock();
    }
  }

  /** Runs the action outside any transaction. */
  void run(Action action) {
    read(sql -> {
      action.run(sql);
      return true;
    });
  }

  /** Runs the action in one transaction. */
  void write(Action action) {
    run(sql -> {
      sql.script("BEGIN IMMEDIATE");
      try {
        action.run(sql);
        sql.script("COMMIT");
      } catch (SQLException | IOException | RuntimeException e) {
        rollBack(e);
        throw e;
      }
    });
  }

  @Override
  public void close() {
    lock.lock();
    try {
      sql.close();
    } catch (SQLException e) {
      throw explain(file, e);
    } finally {
      lock.unlock();
    }
  }

  private static Sql connect(Path file) {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_SLICE_MILLIS);
    config.setGetGeneratedKeys(false);
    try {
      return new Sql(Sqlite.connect(file, config));
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  private <T> T patiently(Query<T> query) throws SQLException, IOException {
    long deadline = System.nanoTime() + LONGEST_BUSY.toNanos();
    while (true) {
      try {
        return query.run(sql);
      } catch (SQLException e) {
        sql.forgetStatements();
        if (Sqlite.codeOf(e) != SQLiteErrorCode.SQLITE_BUSY || System.nanoTime() - deadline > 0) {
          throw e;
        }
        Cancellation.check();
      }
    }
  }

  private void rollBack(Exception cause) {
    try {
      sql.script("ROLLBACK");
    } catch (SQLException e) {
      // After some faults, such as a full disk, SQLite has rolled back already.
      cause.addSuppressed(e);
    }
  }

  private static KbcException explain(Path file, SQLException e) {
    String cache = "the cache " + file;
    return switch (Sqlite.codeOf(e)) {
      case SQLITE_CORRUPT, SQLITE_NOTADB -> damaged(file, "SQLite cannot read it", e);
      case SQLITE_ERROR, SQLITE_CONSTRAINT -> damaged(file, "its tables are not as they should be", e);
      case SQLITE_FULL -> new KbcException(
          "the disk is full, so " + cache + " cannot grow; what it holds is safe: make room" + ELSEWHERE, e);
      case SQLITE_IOERR -> new KbcException(
          "cannot read or write " + cache + "; the disk may be full or failing: make room" + ELSEWHERE, e);
      case SQLITE_BUSY -> new KbcException(cache + " is kept locked by another program: end that one" + ELSEWHERE, e);
      case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM -> new KbcException(
          "cannot open " + cache + " for writing: mend its permissions" + ELSEWHERE, e);
      default -> new KbcException("cannot use " + cache + ": " + e.getMessage(), e);
    };
  }

  private static KbcException damaged(Path file, String how, Exception cause) {
    return new KbcException("the cache " + file + " is damaged (" + how
        + "): move or delete that file to start afresh" + ELSEWHERE, cause);
  }
}
