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
 * @param detail the analysis as JSON, the choices of a disambiguation page as JSON, or why the page is unreadable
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

  public static ArticleRow of(PageOutcome page) {
    AnalysisTable.Version version = page.version();
    if (page.outcome() instanceof Outcome.Analysed analysed) {
      Analysis analysis = analysed.analysis();
      return new ArticleRow(page.name(), version.revision(), version.digest(), ANALYSED, analysis.url(),
          analysis.kind().label(), analysis.kv(), RecordJson.write(analysis));
    }
    boolean ambiguous = page.outcome() instanceof Outcome.Ambiguous;
    return new ArticleRow(page.name(), version.revision(), version.digest(), ambiguous ? AMBIGUOUS : UNREADABLE,
        null, null, null,
        ambiguous ? RecordJson.write(page.outcome()) : ((Outcome.Unreadable) page.outcome()).reason());
  }

  /** The inverse of {@link #of}, from the columns that are not derived. */
  static PageOutcome outcome(ParquetTable.Row row) throws IOException {
    String detail = row.text("detail");
    Outcome outcome = switch (row.text("status")) {
      case ANALYSED -> new Outcome.Analysed(RecordJson.readAnalysis(detail), "");
      case AMBIGUOUS -> RecordJson.read(detail, Outcome.Ambiguous.class);
      case UNREADABLE -> new Outcome.Unreadable(detail);
      default -> throw new IOException("a row has the status " + row.text("status"));
    };
    return new PageOutcome(
        row.text("title"), new AnalysisTable.Version(row.number("revision"), row.number("digest")), outcome);
  }
}
