package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.SourceInfo;
import org.kbc.store.AnalysisTable.Destination;

/** The stored pages, redirects and missing titles of one view of a wiki. Thread-safe. */
final class PageTable {
  private final Database database;
  private final Titles titles;

  PageTable(Database database, SourceInfo view) {
    this.database = database;
    this.titles = Titles.of(database, view);
  }

  /** The page that the title leads to. */
  Optional<Lookup> page(Title title) {
    return database.read(sql -> {
      Destination to = titles.follow(sql, title);
      return sql.first(
          "SELECT revision, url, markup, text, revision_date, disambiguation FROM pages WHERE source = ? AND title = ?",
          row -> new Lookup.Found(page(to.title(), row), to.fragment()), titles.source(), to.title());
    });
  }

  boolean hasPage(Title title) {
    return database.read(sql -> sql.first("SELECT 1 FROM pages WHERE source = ? AND title = ?", row -> true,
        titles.source(), titles.follow(sql, title).title())).isPresent();
  }

  /** When the title, or the one that it leads to, was last found to be missing. */
  Optional<Instant> missingSince(Title title) {
    return database.read(sql -> titles.missingSince(sql, titles.follow(sql, title).title()));
  }

  Optional<List<Title>> suggestions(Title missing) {
    return database.read(sql -> titles.suggestions(sql, missing));
  }

  void putSuggestions(Title missing, List<Title> suggestions) {
    database.write(sql -> titles.putSuggestions(sql, missing, suggestions));
  }

  void putFound(Title title, Lookup.Found found) {
    Page page = found.page();
    byte[] text = Zlib.pack(page.text().getBytes(UTF_8));
    database.write(sql -> {
      removePage(sql, title);
      titles.putFound(sql, title, found);
      sql.update("INSERT OR REPLACE INTO pages VALUES (?, ?, ?, ?, ?, ?, ?, ?)", titles.source(), page.title(),
          page.revision(), page.url(), page.markup().name(), text, page.revisionDate(), page.disambiguation());
    });
  }

  void putMissing(Title title, Instant now) {
    database.write(sql -> {
      removePage(sql, title);
      titles.putMissing(sql, title, now);
    });
  }

  private void removePage(Sql sql, Title title) throws SQLException {
    sql.update("DELETE FROM pages WHERE source = ? AND title = ?", titles.source(), title);
  }

  private static Page page(Title title, ResultSet row) throws SQLException, IOException {
    return new Page(title, row.getLong(1), row.getString(2), Rows.constant(Page.Markup.class, row.getString(3)),
        new String(Zlib.unpack(row.getBytes(4)), UTF_8), row.getString(5), row.getBoolean(6));
  }
}
