package org.kbc.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.kbc.common.KbcException;

/** The cache's tables, and the way from each format version to the next. */
final class Schema {
  /** "KBC1" in ASCII, which tells a cache from any other SQLite file. */
  private static final int APPLICATION_ID = 0x4B424331;

  /** Entry n turns format n into format n + 1; an empty file is format 0. A released entry never changes. */
  private static final List<String> MIGRATIONS = List.of("""
      CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
      CREATE TABLE sources (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, name TEXT NOT NULL);
      CREATE TABLE pages (
        source INTEGER NOT NULL, title TEXT NOT NULL, revision INTEGER NOT NULL, url TEXT NOT NULL,
        markup TEXT NOT NULL, text BLOB NOT NULL, UNIQUE (source, title));
      CREATE TABLE redirects (
        source INTEGER NOT NULL, title TEXT NOT NULL, target TEXT NOT NULL, fragment TEXT NOT NULL,
        PRIMARY KEY (source, title)) WITHOUT ROWID;
      CREATE TABLE missing (
        source INTEGER NOT NULL, title TEXT NOT NULL, checked INTEGER NOT NULL, suggestions TEXT,
        PRIMARY KEY (source, title)) WITHOUT ROWID;
      CREATE TABLE shelves (
        id INTEGER PRIMARY KEY, source INTEGER NOT NULL, analyser TEXT NOT NULL, UNIQUE (source, analyser));
      CREATE TABLE analyses (
        shelf INTEGER NOT NULL, title TEXT NOT NULL, revision INTEGER NOT NULL, digest INTEGER NOT NULL,
        kind TEXT, kv INTEGER NOT NULL, links_judged INTEGER NOT NULL, accepted BLOB, outcome BLOB NOT NULL,
        UNIQUE (shelf, title));
      CREATE INDEX analyses_in_file_order ON analyses (shelf);
      """, """
      CREATE TABLE scans (
        shelf INTEGER PRIMARY KEY, layout TEXT NOT NULL, entries INTEGER NOT NULL, whole INTEGER NOT NULL);
      """, """
      -- No table changes, but new analyses are JSON, which an older program would take for damage.
      """, """
      ALTER TABLE pages ADD COLUMN revision_date TEXT NOT NULL DEFAULT '';
      ALTER TABLE pages ADD COLUMN disambiguation INTEGER NOT NULL DEFAULT 0;
      """);

  static final int VERSION = MIGRATIONS.size();

  private Schema() { }

  /** The file's format. Refuses a file that is not a cache, or is newer than this program. */
  static int versionOf(Sql sql, Path file) throws SQLException, IOException {
    // One statement, so that all three are read at one moment while another process creates the tables.
    Header header = sql.first(
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)"
            + " FROM pragma_application_id, pragma_user_version",
        row -> new Header(row.getInt(1), row.getInt(2), row.getInt(3))).orElseThrow();
    if (header.equals(new Header(0, 0, 0))) {
      return 0;
    }
    if (header.application != APPLICATION_ID || header.version < 1) {
      throw new KbcException(file + " is not a KBC cache: move it away, or name another folder with `cache`");
    }
    if (header.version > VERSION) {
      throw new KbcException("the cache " + file + " has format version " + header.version + ", newer than the version "
          + VERSION + " that this KBC reads: upgrade KBC, or name another folder with `cache`");
    }
    return header.version;
  }

  /** Brings the file up to date, within the caller's transaction. Another process may just have done so. */
  static void migrate(Sql sql, Path file) throws SQLException, IOException {
    for (String step : MIGRATIONS.subList(versionOf(sql, file), VERSION)) {
      sql.script(step);
    }
    sql.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + VERSION);
  }

  private record Header(int application, int version, int tables) { }
}
