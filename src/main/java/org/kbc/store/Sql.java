package org.kbc.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;

/** A connection without JDBC's ceremony. Each statement is prepared once. Not thread-safe. */
final class Sql implements AutoCloseable {
  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  /** Makes a value of the current row. An {@link IOException} means that the row is damaged. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  Sql(Connection connection) {
    this.connection = connection;
  }

  /** Runs one or more statements that take no parameters. */
  void script(String statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(statements);
    }
  }

  void update(String statement, @Nullable Object... parameters) throws SQLException {
    bind(statement, parameters).executeUpdate();
  }

  <T> Optional<T> first(String query, RowReader<T> reader, Object... parameters) throws SQLException, IOException {
    try (ResultSet rows = bind(query, parameters).executeQuery()) {
      return rows.next() ? Optional.of(reader.read(rows)) : Optional.empty();
    }
  }

  /** The first column of a query that always gives a row. */
  long number(String query, Object... parameters) throws SQLException, IOException {
    return first(query, row -> row.getLong(1), parameters).orElseThrow();
  }

  <T> void each(String query, RowReader<T> reader, Consumer<T> sink, Object... parameters)
      throws SQLException, IOException {
    try (ResultSet rows = bind(query, parameters).executeQuery()) {
      while (rows.next()) {
        Cancellation.check();
        sink.accept(reader.read(rows));
      }
    }
  }

  /** The driver disposes of a statement that fails, so after a failure none can be trusted. */
  void forgetStatements() throws SQLException {
    List<PreparedStatement> statements = List.copyOf(prepared.values());
    prepared.clear();
    for (PreparedStatement statement : statements) {
      statement.close();
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  private PreparedStatement bind(String text, @Nullable Object... parameters) throws SQLException {
    PreparedStatement statement = prepared.get(text);
    if (statement == null) {
      statement = connection.prepareStatement(text);
      prepared.put(text, statement);
    }
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i] instanceof Title title ? title.text() : parameters[i]);
    }
    return statement;
  }
}
