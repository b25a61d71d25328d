package org.kbc.batch;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.common.KbcException;
import org.kbc.common.Sqlite;
import org.sqlite.SQLiteConfig;

/** The SQLite file under a {@link Journal}. Its failures say what they mean for the batch. */
final class JournalFile implements AutoCloseable {
  private final Path file;
  private final Connection connection;

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  JournalFile(Path file) {
    this.file = file;
    try {
      connection = Sqlite.connect(file, new SQLiteConfig());
    } catch (SQLException e) {
      throw explain(file, e);
    }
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

  void script(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  void update(String sql, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values).executeUpdate();
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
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

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private static KbcException explain(Path file, SQLException e) {
    return new KbcException(switch (Sqlite.codeOf(e)) {
      case SQLITE_FULL, SQLITE_IOERR -> "cannot write " + file + ": the disk is full or failing";
      case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR -> file + " is damaged, so this batch cannot carry on; choose"
          + " another `out`, which the cache makes quick to fill";
      default -> "cannot use " + file + ": " + e.getMessage();
    }, e);
  }
}
