package org.kbc.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Outcome;
import org.kbc.source.Corpus.Entry;
import org.kbc.store.AnalysisTable;
import org.kbc.store.Scan;

/** The tables that a Spark job wrote, in a folder on local disk. */
public final class Tables {
  private final Manifest manifest;
  private final ParquetTable articles;
  private final ParquetTable redirects;

  private Tables(Path folder, Manifest manifest) {
    this.manifest = manifest;
    this.articles = ParquetTable.open(folder.resolve(Manifest.ARTICLES), manifest.articles());
    this.redirects = ParquetTable.open(folder.resolve(Manifest.REDIRECTS), manifest.redirects());
  }

  /** Refuses a folder that is unfinished, or that lost or gained a file on its way here. */
  public static Tables open(Path folder) {
    return new Tables(folder, Manifest.in(folder));
  }

  public Manifest manifest() {
    return manifest;
  }

  /**
   * Stores every row, and marks the table as whole unless a page failed. Each analysis holds its own edges.
   *
   * @return how many articles lack text from other pages, which a task cannot look up
   */
  public long loadInto(AnalysisTable table, Progress progress) {
    long total = manifest.articles() + manifest.redirects();
    LongAdder awaitingText = new LongAdder();
    try (Scan scan = table.scan("tables", true)) {
      articles.forEach(row -> counted(ArticleRow.outcome(row), awaitingText).prepare(), enter -> {
        enter.accept(scan);
        progress.update("Importing", scan.entriesDone(), total);
      });
      redirects.forEach(Tables::redirect, redirect -> {
        scan.add(redirect);
        progress.update("Importing", scan.entriesDone(), total);
      });
      scan.finish();
    }
    return awaitingText.sum();
  }

  private static PageOutcome counted(PageOutcome page, LongAdder awaitingText) {
    if (page.outcome() instanceof Outcome.Analysed article && article.analysis().transclusions().hasUnavailable()) {
      awaitingText.increment();
    }
    return page;
  }

  private static Entry.Redirect redirect(ParquetTable.Row row) throws IOException {
    return new Entry.Redirect(
        new Title(row.text("title")), new Title(row.text("target")), row.text("fragment"), Namespaces.ARTICLE);
  }
}
