package org.kbc.store;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kbc.component.Analyses;
import org.kbc.method.Analyser;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;
import org.kbc.source.live.CachedView;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.WikiView;

/** The cache in one folder. Any number of threads and processes may use it at once. */
public final class Store implements AutoCloseable {
  /** The version of the file's format that this program writes. */
  public static final int FORMAT_VERSION = Schema.VERSION;
  private static final String CONTACT = "contact";

  private final CacheFolder folder;
  private final Database database;
  private final Clock clock;

  Store(CacheFolder folder, Database database, Clock clock) {
    this.folder = folder;
    this.database = database;
    this.clock = clock;
  }

  /** Opens the cache in this folder, and creates both if need be. A damaged or newer one is refused, untouched. */
  public static Store open(Path cacheDir) {
    return open(cacheDir, Clock.systemUTC());
  }

  static Store open(Path cacheDir, Clock clock) {
    CacheFolder folder = new CacheFolder(cacheDir);
    folder.create();
    return new Store(folder, Database.open(folder.database()), clock);
  }

  /** The folder that the system property {@code kbc.cache} names, or else the user's own cache folder. */
  public static Path defaultDirectory() {
    return CacheLocation.of(System::getProperty, System::getenv);
  }

  /** A view of a wiki behind the page cache. Closing the result closes the wiki. */
  public CachedView cached(WikiView view, CacheMode mode) {
    return new CachedWiki(database, view, mode, clock);
  }

  /** Where a wiki notes its last request, so that all processes on this cache keep to the delay together. */
  public Path paceFolder() {
    return folder.pace();
  }

  /** Analyses of the source's pages, each made once and then kept. */
  public Analyses analyses(PageSource source, Analyser analyser, CacheMode mode) {
    return new StoredAnalyses(database, source, analyser, mode, clock);
  }

  /** The same analyses in bulk, for the analyser whose {@link Analyser#id} is given. */
  public AnalysisTable analysisTable(SourceInfo source, String analyserId) {
    return new AnalysisTable(database, source, analyserId);
  }

  /** The ids of the analysers that have stored anything of the source, the latest to have begun first. */
  public List<String> analysersOf(SourceInfo source) {
    List<String> ids = new ArrayList<>();
    database.run(sql -> sql.each("""
        SELECT analyser FROM shelves JOIN sources ON source = sources.id
        WHERE key = ? AND EXISTS (SELECT 1 FROM analyses WHERE shelf = shelves.id) ORDER BY shelves.id DESC""",
        row -> row.getString(1), ids::add, source.id()));
    return ids;
  }

  /** The contact that the user last gave when asked. */
  public Optional<String> rememberedContact() {
    return database.read(
        sql -> sql.first("SELECT value FROM preferences WHERE name = ?", row -> row.getString(1), CONTACT));
  }

  /** Remembers the contact. One that could not be sent is refused, so that it cannot spoil later runs. */
  public void rememberContact(String contact) {
    String checked = new LiveSettings(contact, LiveSettings.DEFAULT_DELAY).contact();
    database.write(sql -> sql.update("INSERT OR REPLACE INTO preferences VALUES (?, ?)", CONTACT, checked));
  }

  /** What is held of each source, by name. The views of one wiki count together. */
  public List<Holdings> holdings() {
    List<Holdings> all = new ArrayList<>();
    database.run(sql -> sql.each("""
        SELECT name,
          sum((SELECT count(*) FROM pages WHERE source = sources.id)),
          sum((SELECT count(*) FROM redirects WHERE source = sources.id)),
          sum((SELECT count(*) FROM missing WHERE source = sources.id)),
          sum((SELECT count(*) FROM shelves JOIN analyses ON shelf = shelves.id WHERE source = sources.id))
        FROM sources GROUP BY iif(key LIKE 'wiki:%', name, key) ORDER BY name, min(id)""",
        row -> new Holdings(row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5)),
        all::add));
    return all.stream().filter(holdings -> !holdings.isEmpty()).toList();
  }

  /** Removes all pages and analyses, and gives their space back. The contact stays. */
  public void clear() {
    database.write(sql -> sql.script(
        "DELETE FROM pages; DELETE FROM redirects; DELETE FROM missing; DELETE FROM analyses; DELETE FROM scans"));
    database.run(sql -> sql.script("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)"));
  }

  @Override
  public void close() {
    database.close();
  }
}
