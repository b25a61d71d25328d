package org.kbc.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.Sha256;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.method.Analyser;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.NearTitles;
import org.kbc.source.Page;
import org.kbc.source.SourceInfo;

/** The stored analyses of one source by one analyser, with the source's redirects. Thread-safe. */
public final class AnalysisTable {
  /** Titles on each side, in alphabetical order, that suggestions are drawn from. */
  private static final int NEIGHBOURS = 2_000;

  private final Database database;
  private final Titles titles;
  private final long id;
  private final boolean fixed;

  /**
   * Tells one text of a page from another.
   *
   * @param digest the first 64 bits of the text's SHA-256, since a saved page may state no revision
   */
  public record Version(long revision, long digest) {
    public static Version of(Page page) {
      return new Version(page.revision(), ByteBuffer.wrap(Sha256.of(page.text())).getLong());
    }
  }

  /**
   * What a ranking needs of an analysis.
   *
   * @param links those that some minimum confidence would accept, yet to pass through {@link Analyser#decide}. They
   *     have no reason, evidence or influences, and phrases only where those tell a section from its article
   * @param acronyms what the targets that are acronyms stand for
   * @param awaitsText whether it lacks text from a page that could not be looked up, though it may exist
   */
  public record Summary(
      Title title, long revision, Kind kind, KindEstimate kindEstimate, int kv, boolean linksJudged,
      List<Verdict> links, Map<String, String> acronyms, boolean awaitsText) { }

  /** Where a title leads: to itself, unless it is a redirect. */
  public record Destination(Title title, String fragment) { }

  /** A page's outcome, ready to be written. Making one compresses it, which is best done on the analysing thread. */
  public static final class Row {
    private final Title title;
    private final Version version;
    private final @Nullable Kind kind;
    private final int kv;
    private final boolean linksJudged;
    private final byte @Nullable [] compact;
    private final byte[] outcome;

    /** The outcome is that of a page: analysed, ambiguous or unreadable. */
    public Row(Title title, Version version, Outcome outcome) {
      Analysis analysis = outcome instanceof Outcome.Analysed analysed ? analysed.analysis() : null;
      this.title = title;
      this.version = version;
      this.kind = analysis == null ? null : analysis.kind();
      this.kv = analysis == null ? 0 : analysis.kv();
      this.linksJudged = analysis != null && analysis.linksJudged();
      this.compact = analysis == null ? null : OutcomeCodec.encodeCompact(analysis);
      this.outcome = OutcomeCodec.encode(outcome);
    }
  }

  AnalysisTable(Database database, SourceInfo source, String analyser) {
    this.database = database;
    this.titles = Titles.of(database, source);
    this.fixed = source.fixed();
    String find = "SELECT id FROM shelves WHERE source = ? AND analyser = ?";
    if (database.read(sql -> sql.first(find, row -> true, titles.source(), analyser)).isEmpty()) {
      database.write(sql -> sql.update(
          "INSERT OR IGNORE INTO shelves (source, analyser) VALUES (?, ?)", titles.source(), analyser));
    }
    this.id = database.read(sql -> sql.number(find, titles.source(), analyser));
  }

  /** Writes all or nothing, in one transaction. */
  public void putAll(Collection<Row> rows, Collection<Corpus.Entry.Redirect> redirects) {
    database.write(sql -> putAll(sql, rows, redirects));
  }

  /**
   * Starts to store the whole source, or resumes that.
   *
   * @param layout names the order of the entries; a scan resumes only one of the same layout
   */
  public Scan scan(String layout, boolean fromStart) {
    return new Scan(database, this, id, layout, fromStart);
  }

  /** Whether a {@link Scan} has finished, so that the table has every article and redirect of the source. */
  public boolean isWhole() {
    return database.read(this::isWhole);
  }

  /** Whether the page has an outcome, of this revision or a later one, that covers the scope. It inflates nothing. */
  public boolean covers(Title title, long revision, Scope scope) {
    return database.read(sql -> sql.first(
        "SELECT kind, links_judged FROM analyses WHERE shelf = ? AND title = ? AND revision >= ?",
        row -> row.getString(1) == null || row.getBoolean(2)
            || !scope.judgesLinksOf(Rows.constant(Kind.class, row.getString(1))), id, title, revision)).orElse(false);
  }

  /** Streams every analysis once, in the order written, without touching its evidence. Other threads wait. */
  public void forEachSummary(Consumer<Summary> sink) {
    database.run(sql -> sql.each("""
        SELECT title, revision, kind, kv, links_judged, accepted FROM analyses
        WHERE shelf = ? AND kind IS NOT NULL ORDER BY rowid""", row -> {
      Kind kind = Rows.constant(Kind.class, row.getString(3));
      OutcomeCodec.Compact compact = OutcomeCodec.decodeCompact(row.getBytes(6), kind);
      return new Summary(new Title(row.getString(1)), row.getLong(2), kind, compact.kindEstimate(), row.getInt(4),
          row.getBoolean(5), compact.links(), compact.acronyms(), compact.awaitsText());
    }, sink, id));
  }

  /** The articles whose {@link Summary} awaits text. */
  public List<Title> titlesAwaitingText() {
    List<Title> awaiting = new ArrayList<>();
    forEachSummary(page -> {
      if (page.awaitsText()) {
        awaiting.add(page.title());
      }
    });
    return awaiting;
  }

  /** Follows the source's known redirects. */
  public Destination follow(Title title) {
    return database.read(sql -> titles.follow(sql, title));
  }

  /** The stored titles that may have been meant by a missing one, best first. */
  public List<Title> suggest(Title missing) {
    List<Title> near = new ArrayList<>();
    Map<String, Long> tables = Map.of("analyses WHERE shelf", id, "redirects WHERE source", titles.source());
    tables.forEach((table, key) -> {
      for (String side : List.of("title < ? ORDER BY title DESC", "title >= ? ORDER BY title")) {
        database.run(sql -> sql.each("SELECT title FROM " + table + " = ? AND " + side + " LIMIT " + NEIGHBOURS,
            row -> new Title(row.getString(1)), near::add, key, missing));
      }
    });
    return NearTitles.suggest(missing, near.stream().sorted().toList());
  }

  /** The outcome for this very text of the page. */
  Optional<Outcome> outcome(Title title, Version version) {
    return database.read(sql -> sql.first(
        "SELECT outcome FROM analyses WHERE shelf = ? AND title = ? AND revision = ? AND digest = ?",
        row -> OutcomeCodec.decode(row.getBytes(1)), id, title, version.revision, version.digest));
  }

  /** The outcome for a title as linked, from the store alone. Only a fixed source's is sure to be current. */
  public Optional<Outcome> recall(Title title) {
    return database.read(sql -> {
      Destination to = titles.follow(sql, title);
      Optional<Outcome> outcome = sql.first("SELECT outcome FROM analyses WHERE shelf = ? AND title = ?",
          row -> reachedBy(OutcomeCodec.decode(row.getBytes(1)), to.fragment()), id, to.title());
      if (outcome.isPresent()) {
        return outcome;
      }
      boolean wouldBeHere = to.title().isArticle() && isWhole(sql) && !hasInSmallLetters(sql, to.title());
      if (wouldBeHere && titles.isRedirect(sql, to.title())) {
        return Optional.of(new Outcome.Unreadable("the redirects from " + title + " never reach a page"));
      }
      return wouldBeHere || titles.missingSince(sql, to.title()).isPresent()
          ? Optional.of(new Outcome.Missing()) : Optional.empty();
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

  void putAll(Sql sql, Collection<Row> rows, Collection<Corpus.Entry.Redirect> redirects) throws SQLException {
    for (Row row : rows) {
      put(sql, row);
    }
    for (Corpus.Entry.Redirect redirect : redirects) {
      titles.putRedirect(sql, redirect.from(), new Destination(redirect.to(), redirect.fragment()));
    }
  }

  /** An Enterprise dump may list a title both ways, and then the page counts. */
  void dropRedirectsFromPages(Sql sql) throws SQLException {
    sql.update("DELETE FROM redirects WHERE source = ? AND title IN (SELECT title FROM analyses WHERE shelf = ?)",
        titles.source(), id);
  }

  private boolean isWhole(Sql sql) throws SQLException, IOException {
    return sql.first("SELECT 1 FROM scans WHERE shelf = ? AND whole", row -> true, id).isPresent();
  }

  /** Some wikis have titles that begin with a small letter. Only the source knows whether it is such a wiki. */
  private boolean hasInSmallLetters(Sql sql, Title title) throws SQLException, IOException {
    int initial = title.text().codePointAt(0);
    Title small = new Title(
        Character.toString(Character.toLowerCase(initial)) + title.text().substring(Character.charCount(initial)));
    return !small.equals(title) && (titles.isRedirect(sql, small)
        || sql.first("SELECT 1 FROM analyses WHERE shelf = ? AND title = ?", row -> true, id, small).isPresent());
  }

  /**
   * An analysis with its links judged does not give way to a leaf's of the same text, which a race could bring. Nor
   * does a page give way to an older revision that its dump repeats.
   */
  private void put(Sql sql, Row row) throws SQLException {
    sql.update("""
        INSERT INTO analyses VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (shelf, title) DO UPDATE SET
          revision = excluded.revision, digest = excluded.digest, kind = excluded.kind, kv = excluded.kv,
          links_judged = excluded.links_judged, accepted = excluded.accepted, outcome = excluded.outcome
        WHERE (excluded.links_judged >= links_judged OR excluded.revision != revision OR excluded.digest != digest)
          AND NOT (? AND excluded.revision < revision)""",
        id, row.title, row.version.revision, row.version.digest, row.kind == null ? null : row.kind.name(), row.kv,
        row.linksJudged, row.compact, row.outcome, fixed);
  }
}
