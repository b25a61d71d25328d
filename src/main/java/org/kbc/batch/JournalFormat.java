package org.kbc.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.kbc.common.BadInputException;
import org.kbc.export.Format;

/** The layout of a batch's journal, and the way up from older ones. */
final class JournalFormat {
  /** Of the whole folder. Whoever raises it must migrate the older ones, and add a fixture for the new. */
  static final int VERSION = 2;

  private static final String FORMAT_1 = """
      CREATE TABLE conditions (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
      CREATE TABLE entries (
        input TEXT PRIMARY KEY, entity TEXT NOT NULL, score REAL NOT NULL, nodes INTEGER NOT NULL,
        missing INTEGER NOT NULL, status TEXT NOT NULL, reason TEXT NOT NULL, retry INTEGER NOT NULL) WITHOUT ROWID;
      CREATE INDEX entries_by_entity ON entries (entity)""";
  private static final String FORMAT_2 = """
      ALTER TABLE entries ADD COLUMN made_by TEXT NOT NULL DEFAULT '';
      ALTER TABLE entries ADD COLUMN file TEXT NOT NULL DEFAULT '';
      ALTER TABLE entries ADD COLUMN low REAL;
      ALTER TABLE entries ADD COLUMN high REAL;
      ALTER TABLE entries ADD COLUMN coverage REAL;
      ALTER TABLE entries ADD COLUMN kind TEXT NOT NULL DEFAULT '';
      ALTER TABLE entries ADD COLUMN revision INTEGER NOT NULL DEFAULT 0;
      ALTER TABLE entries ADD COLUMN warnings TEXT NOT NULL DEFAULT '';
      INSERT INTO conditions VALUES ('shares', 'on');
      CREATE TABLE flags (name TEXT PRIMARY KEY) WITHOUT ROWID""";
  private static final ObjectMapper JSON = new ObjectMapper();

  private JournalFormat() { }

  /** Creates or upgrades the tables, all at once or not at all. A newer format is refused and left as it was. */
  static void prepare(JournalFile journal, Path folder) {
    // An exclusive log needs no shared memory, which network drives lack.
    journal.script("PRAGMA locking_mode = EXCLUSIVE");
    int version = journal.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
    if (version > VERSION) {
      throw new BadInputException(folder + " has batch format version " + version + ", and this KBC reads up to "
          + VERSION + "; upgrade KBC, or choose another `out`");
    }
    journal.script("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    if (version < VERSION) {
      journal.script("BEGIN");
      if (version < 1) {
        journal.script(FORMAT_1);
      }
      journal.script(FORMAT_2);
      fillInFormat1Entries(journal, folder);
      journal.script("PRAGMA user_version = " + VERSION + "; COMMIT");
    }
  }

  /** Format 1 had one model for the whole folder, and kept kinds, revisions and warnings only in the trees. */
  private static void fillInFormat1Entries(JournalFile journal, Path folder) {
    for (String model : journal.query("SELECT value FROM conditions WHERE name = 'model'", row -> row.getString(1))) {
      journal.update("UPDATE entries SET made_by = ?", JournalEntry.madeBy(model, "not recorded"));
    }
    for (String entity
        : journal.query("SELECT DISTINCT entity FROM entries WHERE entity > ''", row -> row.getString(1))) {
      String file = FileNames.of(entity);
      JsonNode tree = read(folder.resolve(TreeFiles.path(file, Format.JSON)));
      JsonNode root = tree.path("nodes").path(0);
      journal.update("UPDATE entries SET file = ?, kind = ?, revision = ?, warnings = ? WHERE entity = ?",
          file, root.path("kind").asText(""), root.path("revision").asLong(),
          tree.path("warnings").valueStream().map(JsonNode::asText).collect(Collectors.joining("\n")), entity);
    }
  }

  /** Trees need not have been written as JSON, and may have been deleted or edited since. */
  private static JsonNode read(Path tree) {
    try {
      return JSON.readTree(tree.toFile());
    } catch (IOException absentOrDamaged) {
      return JSON.missingNode();
    }
  }
}
