package org.kbc.store;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.SourceInfo;
import org.kbc.store.AnalysisTable.Destination;

/** What the cache knows of one source's titles that are not pages: redirects, and those found missing. */
final class Titles {
  private static final int MOST_HOPS = 10;

  private final long source;

  private Titles(long source) {
    this.source = source;
  }

  /** Gives the source a number, if it has none yet. Numbers outlive a clearing, since other processes hold them. */
  static Titles of(Database database, SourceInfo info) {
    String find = "SELECT id FROM sources WHERE key = ?";
    if (database.read(sql -> sql.first(find, row -> true, info.id())).isEmpty()) {
      database.write(
          sql -> sql.update("INSERT OR IGNORE INTO sources (key, name) VALUES (?, ?)", info.id(), info.name()));
    }
    return new Titles(database.read(sql -> sql.number(find, info.id())));
  }

  long source() {
    return source;
  }

  /** Follows redirects. In a loop it stops at some title of the loop, under which nothing else is stored. */
  Destination follow(Sql sql, Title title) throws SQLException, IOException {
    Destination reached = new Destination(title, "");
    for (int hop = 0; hop < MOST_HOPS; hop++) {
      Optional<Destination> next = sql.first("SELECT target, fragment FROM redirects WHERE source = ? AND title = ?",
          row -> new Destination(new Title(row.getString(1)), row.getString(2)), source, reached.title());
      if (next.isEmpty()) {
        break;
      }
      reached = next.get().fragment().isEmpty() ? new Destination(next.get().title(), reached.fragment()) : next.get();
    }
    return reached;
  }

  boolean isRedirect(Sql sql, Title title) throws SQLException, IOException {
    return sql.first("SELECT 1 FROM redirects WHERE source = ? AND title = ?", row -> true, source, title).isPresent();
  }

  /** When the title was last found to be missing. */
  Optional<Instant> missingSince(Sql sql, Title title) throws SQLException, IOException {
    return sql.first("SELECT checked FROM missing WHERE source = ? AND title = ?",
        row -> Instant.ofEpochSecond(row.getLong(1)), source, title);
  }

  /** Records where a title led, and that the title it led to is a page. */
  void putFound(Sql sql, Title asked, Lookup.Found found) throws SQLException {
    forget(sql, found.page().title());
    if (!asked.equals(found.page().title())) {
      forget(sql, asked);
      putRedirect(sql, asked, new Destination(found.page().title(), found.fragment()));
    }
  }

  void putRedirect(Sql sql, Title from, Destination to) throws SQLException {
    sql.update("INSERT OR REPLACE INTO redirects VALUES (?, ?, ?, ?)", source, from, to.title(), to.fragment());
  }

  void putMissing(Sql sql, Title title, Instant now) throws SQLException {
    forget(sql, title);
    sql.update("INSERT INTO missing VALUES (?, ?, ?, NULL)", source, title, now.getEpochSecond());
  }

  /** The suggestions for a missing title, if they were ever asked for. */
  Optional<List<Title>> suggestions(Sql sql, Title title) throws SQLException, IOException {
    return sql.first("SELECT suggestions FROM missing WHERE source = ? AND title = ? AND suggestions IS NOT NULL",
        row -> row.getString(1).lines().map(Title::new).toList(), source, title);
  }

  void putSuggestions(Sql sql, Title title, List<Title> suggestions) throws SQLException {
    sql.update("UPDATE missing SET suggestions = ? WHERE source = ? AND title = ?",
        suggestions.stream().map(Title::text).collect(Collectors.joining("\n")), source, title);
  }

  private void forget(Sql sql, Title title) throws SQLException {
    sql.update("DELETE FROM redirects WHERE source = ? AND title = ?", source, title);
    sql.update("DELETE FROM missing WHERE source = ? AND title = ?", source, title);
  }
}
