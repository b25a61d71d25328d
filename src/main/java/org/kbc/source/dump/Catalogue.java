package org.kbc.source.dump;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.source.Corpus.Entry;

/** The finished catalogue of a dump: for each title the stream that holds its page, or else the page itself. */
final class Catalogue implements AutoCloseable {
  /** Titles on each side, in alphabetical order, that suggestions are drawn from. */
  private static final int NEIGHBOURS = 5000;

  /** Where a page is. */
  sealed interface Location {
    record InStream(String title, int part, long offset) implements Location { }

    record Imported(Entry entry) implements Location { }

    /** Only in the part itself, since scoring seldom needs that namespace. */
    record LeftOut(String title, int part, int namespace) implements Location { }
  }

  private final CatalogueFile file;
  private final Connection database;

  Catalogue(CatalogueFile file, Connection database) {
    this.file = file;
    this.database = database;
  }

  /** Tries a small first letter too, for the wikis that have such titles. Null where there is no such page. */
  synchronized @Nullable Location locate(Title title) {
    try {
      Location exact = locate(title.text());
      return exact != null ? exact : locate(withSmallInitial(title));
    } catch (SQLException e) {
      throw file.failure(e);
    } catch (IOException e) {
      throw file.damaged(e);
    }
  }

  synchronized List<Title> titlesAround(Title title) {
    List<Title> titles = new ArrayList<>();
    for (String side : List.of("title < ? ORDER BY title DESC", "title >= ? ORDER BY title")) {
      try (PreparedStatement query =
          database.prepareStatement("SELECT title FROM entries WHERE " + side + " LIMIT " + NEIGHBOURS)) {
        query.setString(1, title.text());
        try (ResultSet rows = query.executeQuery()) {
          while (rows.next()) {
            titles.add(new Title(rows.getString(1)));
          }
        }
      } catch (SQLException e) {
        throw file.failure(e);
      }
    }
    return titles;
  }

  @Override
  public synchronized void close() {
    try {
      database.close();
    } catch (SQLException e) {
      throw file.failure(e);
    }
  }

  /** Enterprise dumps repeat articles: the newest revision counts. */
  private @Nullable Location locate(String title) throws SQLException, IOException {
    try (PreparedStatement query = database.prepareStatement("""
        SELECT part, stream, revision, body FROM entries WHERE title = ?1 AND title = ?1 COLLATE BINARY
        ORDER BY revision DESC, part DESC, rowid DESC LIMIT 1""")) {
      query.setString(1, title);
      try (ResultSet row = query.executeQuery()) {
        if (!row.next()) {
          return null;
        }
        byte[] body = row.getBytes("body");
        if (body != null) {
          return new Location.Imported(EntryCodec.decode(title, row.getLong("revision"), body));
        }
        long stream = row.getLong("stream");
        return stream < 0 ? new Location.LeftOut(title, row.getInt("part"), (int) -stream)
            : new Location.InStream(title, row.getInt("part"), stream);
      }
    }
  }

  private static String withSmallInitial(Title title) {
    String text = title.text();
    int start = text.length() - title.name().length();
    int initial = text.codePointAt(start);
    return text.substring(0, start) + Character.toString(Character.toLowerCase(initial))
        + text.substring(start + Character.charCount(initial));
  }
}
