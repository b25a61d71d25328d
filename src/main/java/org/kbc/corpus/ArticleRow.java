package org.kbc.corpus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.store.AnalysisTable;
import org.kbc.store.RecordJson;

/**
 * A row of the table of articles. Only an analysed one has a URL, a kind and a knowledge value.
 *
 * @param detail the analysis as JSON, the choices of a disambiguation page as JSON, or why the page has neither
 */
public record ArticleRow(
    String title,
    long revision,
    long digest,
    String status,
    @Nullable String url,
    @Nullable String kind,
    @Nullable Integer kv,
    String detail) {
  public static final String ANALYSED = "analysed";
  public static final String AMBIGUOUS = "ambiguous";
  public static final String UNREADABLE = "unreadable";
  public static final String FAILED = "failed";

  public static ArticleRow of(PageOutcome page) {
    AnalysisTable.Version version = page.version();
    if (page.outcome() instanceof Outcome.Analysed analysed) {
      Analysis analysis = analysed.analysis();
      return new ArticleRow(page.name(), version.revision(), version.digest(), ANALYSED, analysis.url(),
          analysis.kind().label(), analysis.kv(), RecordJson.write(analysis));
    }
    String status = page.outcome() instanceof Outcome.Ambiguous ? AMBIGUOUS
        : page.outcome() instanceof Outcome.Failed ? FAILED : UNREADABLE;
    return new ArticleRow(page.name(), version.revision(), version.digest(), status, null, null, null,
        page.fault().orElseGet(() -> RecordJson.write(page.outcome())));
  }

  /** The inverse of {@link #of}, from the columns that are not derived. */
  static PageOutcome outcome(ParquetTable.Row row) throws IOException {
    String detail = row.text("detail");
    Outcome outcome = switch (row.text("status")) {
      case ANALYSED -> new Outcome.Analysed(RecordJson.readAnalysis(detail), "");
      case AMBIGUOUS -> RecordJson.read(detail, Outcome.Ambiguous.class);
      case UNREADABLE -> new Outcome.Unreadable(detail);
      case FAILED -> new Outcome.Failed(detail);
      default -> throw new IOException("a row has the status " + row.text("status"));
    };
    return new PageOutcome(
        row.text("title"), new AnalysisTable.Version(row.number("revision"), row.number("digest")), outcome);
  }
}
