package org.kbc.source.dump;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a catalogue for the threads that read its parts, one transaction at a time. Each records how far its part
 * has come, so an import can stop at any moment.
 */
final class CatalogueWriter {
  /** How many of a part's entries are dealt with, and whether those are all. */
  record PartState(long entries, boolean finished) {
    static final PartState UNTOUCHED = new PartState(0, false);
  }

  /** Lets a failure to write pass through code that only knows about reading. */
  static final class WriteFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final SQLException fault;

    WriteFault(SQLException fault) {
      super(fault);
      this.fault = fault;
    }
  }

  @FunctionalInterface
  private interface Change {
    void make() throws SQLException;
  }

  private final Connection database;
  private @Nullable SQLException fault;

  CatalogueWriter(Connection database) {
    this.database = database;
  }

  synchronized PartState state(int part) throws SQLException {
    try (PreparedStatement query = database.prepareStatement("SELECT entries, finished FROM parts WHERE number = ?")) {
      query.setInt(1, part);
      try (ResultSet row = query.executeQuery()) {
        return row.next() ? new PartState(row.getLong(1), row.getBoolean(2)) : PartState.UNTOUCHED;
      }
    }
  }

  void append(int part, List<CatalogueRow> rows, PartState reached) {
    commit(part, reached, () -> {
      try (PreparedStatement insert = database.prepareStatement("INSERT INTO entries VALUES (?, ?, ?, ?, ?)")) {
        for (CatalogueRow row : rows) {
          insert.setString(1, row.title);
          insert.setInt(2, part);
          insert.setLong(3, row.stream);
          insert.setLong(4, row.revision);
          insert.setBytes(5, row.body);
          insert.addBatch();
        }
        insert.executeBatch();
      }
    });
  }

  /** Forgets the part: bzip2 and gzip notice corruption only after they have yielded it. */
  void discard(int part) {
    commit(part, PartState.UNTOUCHED, () -> {
      try (PreparedStatement delete = database.prepareStatement("DELETE FROM entries WHERE part = ?")) {
        delete.setInt(1, part);
        delete.executeUpdate();
      }
    });
  }

  /** After one failure all writes fail, or another part's commit would include half of the failed change. */
  private synchronized void commit(int part, PartState reached, Change change) {
    if (fault != null) {
      throw new WriteFault(fault);
    }
    try (PreparedStatement state = database.prepareStatement("REPLACE INTO parts VALUES (?, ?, ?)")) {
      change.make();
      state.setInt(1, part);
      state.setLong(2, reached.entries());
      state.setBoolean(3, reached.finished());
      state.executeUpdate();
      database.commit();
    } catch (SQLException e) {
      fault = e;
      throw new WriteFault(e);
    }
  }
}
