package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.SourceInfo;
import org.kbc.store.Titles.Destination;

/** The stored analyses of one source by one analyser, with the source's redirects. Thread-safe. */
public final class Shelf {
  private final Database database;
  private final Titles titles;
  private final long id;

  /**
   * Tells one text of a page from another.
   *
   * @param digest the first 64 bits of the text's SHA-256, since a saved page may state no revision
   */
  public record Version(long revision, long digest) {
    public static Version of(Page page) {
      try {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(page.text().getBytes(UTF_8));
        return new Version(page.revision(), ByteBuffer.wrap(digest).getLong());
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java has SHA-256", e);
      }
    }
  }

  /** What a ranking needs of an analysis. The accepted links come without phrases, reason and evidence. */
  public record Summary(Title title, long revision, Kind kind, int kv, boolean linksJudged, List<Verdict> accepted) { }

  /** A page's outcome, ready to be written. Making one compresses it, which is best done on the analysing thread. */
  public static final class Row {
    private final Title title;
    private final Version version;
    private final @Nullable Kind kind;
    private final int kv;
    private final boolean linksJudged;
    private final byte @Nullable [] accepted;
    private final byte[] outcome;

    /** The outcome is that of a page: analysed, ambiguous or unreadable. */
    public Row(Title title, Version version, Outcome outcome) {
      Analysis analysis = outcome instanceof Outcome.Analysed analysed ? analysed.analysis() : null;
      this.title = title;
      this.version = version;
      this.kind = analysis == null ? null : analysis.kind();
      this.kv = analysis == null ? 0 : analysis.kv();
      this.linksJudged = analysis != null && analysis.linksJudged();
      this.accepted = analysis == null ? null : OutcomeCodec.encodeAccepted(analysis);
      this.outcome = OutcomeCodec.encode(outcome);
    }
  }

  Shelf(Database database, SourceInfo source, String analyser) {
    this.database = database;
    this.titles = Titles.of(database, source);
    String find = "SELECT id FROM shelves WHERE source = ? AND analyser = ?";
    if (database.read(sql -> sql.first(find, row -> true, titles.source(), analyser)).isEmpty()) {
      database.write(sql -> sql.update(
          "INSERT OR IGNORE INTO shelves (source, analyser) VALUES (?, ?)", titles.source(), analyser));
    }
    this.id = database.read(sql -> sql.number(find, titles.source(), analyser));
  }

  /** Writes all or nothing, in one transaction. */
  public void putAll(Collection<Row> rows, Collection<Corpus.Entry.Redirect> redirects) {
    database.write(sql -> {
      for (Row row : rows) {
        put(sql, row);
      }
      for (Corpus.Entry.Redirect redirect : redirects) {
        titles.putRedirect(sql, redirect.from(), new Destination(redirect.to(), redirect.fragment()));
      }
    });
  }

  /** Whether the page has an outcome that covers the scope. It inflates nothing, so it suits a job that resumes. */
  public boolean covers(Title title, Scope scope) {
    return database.read(sql -> sql.first("SELECT kind, links_judged FROM analyses WHERE shelf = ? AND title = ?",
        row -> row.getString(1) == null || row.getBoolean(2)
            || !scope.judgesLinksOf(Rows.constant(Kind.class, row.getString(1))), id, title)).orElse(false);
  }

  /** Streams every analysis once, in the order written, without touching its evidence. Other threads wait. */
  public void forEachSummary(Consumer<Summary> sink) {
    database.run(sql -> sql.each("""
        SELECT title, revision, kind, kv, links_judged, accepted FROM analyses
        WHERE shelf = ? AND kind IS NOT NULL ORDER BY rowid""",
        row -> new Summary(new Title(row.getString(1)), row.getLong(2), Rows.constant(Kind.class, row.getString(3)),
            row.getInt(4), row.getBoolean(5), OutcomeCodec.decodeAccepted(row.getBytes(6))), sink, id));
  }

  /** Streams the source's known redirects, by title. Other threads wait. */
  public void forEachRedirect(Consumer<Corpus.Entry.Redirect> sink) {
    String query = "SELECT title, target, fragment FROM redirects WHERE source = ? ORDER BY title";
    database.run(sql -> sql.each(query, row -> {
      Title from = new Title(row.getString(1));
      return new Corpus.Entry.Redirect(from, new Title(row.getString(2)), row.getString(3), from.namespace());
    }, sink, titles.source()));
  }

  /** The outcome for this very text of the page. */
  Optional<Outcome> outcome(Title title, Version version) {
    return database.read(sql -> sql.first(
        "SELECT outcome FROM analyses WHERE shelf = ? AND title = ? AND revision = ? AND digest = ?",
        row -> OutcomeCodec.decode(row.getBytes(1)), id, title, version.revision, version.digest));
  }

  /** The outcome for a title as linked, from the store alone. Only a fixed source's is sure to be current. */
  Optional<Outcome> recall(Title title) {
    return database.read(sql -> {
      Destination to = titles.follow(sql, title);
      Optional<Outcome> outcome = sql.first("SELECT outcome FROM analyses WHERE shelf = ? AND title = ?",
          row -> reachedBy(OutcomeCodec.decode(row.getBytes(1)), to.fragment()), id, to.title());
      return outcome.isPresent() ? outcome
          : titles.missingSince(sql, to.title()).<Outcome>map(since -> new Outcome.Missing());
    });
  }

  /** Notes what a fixed source answered, for {@link #recall}. */
  void note(Title title, Lookup lookup, Instant now) {
    if (lookup instanceof Lookup.Found found && !found.page().title().equals(title)) {
      database.write(sql -> titles.putFound(sql, title, found));
    } else if (lookup instanceof Lookup.Missing) {
      database.write(sql -> titles.putMissing(sql, title, now));
    }
  }

  /** A page's outcome as seen through a redirect that names the section {@code fragment}. */
  static Outcome reachedBy(Outcome outcome, String fragment) {
    return outcome instanceof Outcome.Analysed analysed ? new Outcome.Analysed(analysed.analysis(), fragment) : outcome;
  }

  /** An analysis with its links judged does not give way to a leaf's of the same text, which a race could bring. */
  private void put(Sql sql, Row row) throws SQLException {
    sql.update("""
        INSERT INTO analyses VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (shelf, title) DO UPDATE SET
          revision = excluded.revision, digest = excluded.digest, kind = excluded.kind, kv = excluded.kv,
          links_judged = excluded.links_judged, accepted = excluded.accepted, outcome = excluded.outcome
        WHERE excluded.links_judged >= links_judged OR excluded.revision != revision OR excluded.digest != digest""",
        id, row.title, row.version.revision, row.version.digest, row.kind == null ? null : row.kind.name(), row.kv,
        row.linksJudged, row.accepted, row.outcome);
  }
}
