package org.kbc.source.dump;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;

/** Adds one part's rows to a catalogue. Each commit records their count, so an import can stop at any moment. */
final class CatalogueRows implements AutoCloseable {
  private static final int BYTES_PER_COMMIT = 1 << 20;
  private static final int ROW_OVERHEAD_BYTES = 16;

  /** A page in the stream at an offset, or with {@code body} the page itself. */
  static final class Row {
    private final String title;
    private final long stream;
    private final long revision;
    private final byte @Nullable [] body;

    private Row(String title, long stream, long revision, byte @Nullable [] body) {
      this.title = title;
      this.stream = stream;
      this.revision = revision;
      this.body = body;
    }

    static Row inStream(String title, long offset) {
      return new Row(title, offset, 0, null);
    }

    /** Redirects and damaged entries rank below any page of the same title. */
    static Row imported(Entry entry) {
      long revision = entry instanceof Entry.Content content ? content.page().revision() : -1;
      return new Row(Entries.title(entry), 0, revision, EntryCodec.encode(entry));
    }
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

  private final Connection database;
  private final int part;
  private final PreparedStatement insert;
  private long count;
  private boolean finished;
  private long uncommittedBytes;

  CatalogueRows(Connection database, int part) throws SQLException {
    this.database = database;
    this.part = part;
    try (PreparedStatement query = database.prepareStatement("SELECT entries, finished FROM parts WHERE number = ?")) {
      query.setInt(1, part);
      try (ResultSet row = query.executeQuery()) {
        if (row.next()) {
          count = row.getLong(1);
          finished = row.getBoolean(2);
        }
      }
    }
    this.insert = database.prepareStatement("INSERT INTO entries VALUES (?, ?, ?, ?, ?)");
  }

  /** The rows of this part so far, those of earlier runs included. */
  long count() {
    return count;
  }

  boolean isFinished() {
    return finished;
  }

  void add(Row row) {
    try {
      insert.setString(1, row.title);
      insert.setInt(2, part);
      insert.setLong(3, row.stream);
      insert.setLong(4, row.revision);
      insert.setBytes(5, row.body);
      insert.addBatch();
      count++;
      uncommittedBytes += ROW_OVERHEAD_BYTES + row.title.length() + (row.body == null ? 0 : row.body.length);
      if (uncommittedBytes >= BYTES_PER_COMMIT) {
        commit();
      }
    } catch (SQLException e) {
      throw new WriteFault(e);
    }
  }

  void finish() throws SQLException {
    finished = true;
    commit();
  }

  /** Forgets the part: bzip2 and gzip notice corruption only after they have yielded it. */
  void discard() throws SQLException {
    insert.clearBatch();
    try (PreparedStatement delete = database.prepareStatement("DELETE FROM entries WHERE part = ?")) {
      delete.setInt(1, part);
      delete.executeUpdate();
    }
    count = 0;
    commit();
  }

  @Override
  public void close() throws SQLException {
    insert.close();
  }

  private void commit() throws SQLException {
    insert.executeBatch();
    try (PreparedStatement state = database.prepareStatement("REPLACE INTO parts VALUES (?, ?, ?)")) {
      state.setInt(1, part);
      state.setLong(2, count);
      state.setBoolean(3, finished);
      state.executeUpdate();
    }
    database.commit();
    uncommittedBytes = 0;
  }
}
