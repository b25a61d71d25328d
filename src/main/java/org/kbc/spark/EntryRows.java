package org.kbc.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;
import org.kbc.corpus.ArticleRow;
import org.kbc.corpus.PageOutcome;
import org.kbc.source.Corpus.Entry;

/** The map's one row for each entry, from which all three tables are cut: an article with its edges, or a redirect. */
final class EntryRows {
  private static final StructType ARTICLE = new StructType()
      .add("revision", LongType).add("digest", LongType).add("status", StringType).add("url", StringType)
      .add("kind", StringType).add("kv", IntegerType).add("detail", StringType);
  private static final StructType EDGE = new StructType()
      .add("target", StringType).add("fragment", StringType).add("role", StringType)
      .add("confidence", DoubleType).add("alternatives", IntegerType).add("share", DoubleType);
  private static final StructType REDIRECT = new StructType().add("target", StringType).add("fragment", StringType);

  static final StructType SCHEMA = new StructType()
      .add("title", StringType).add("article", ARTICLE).add("edges", DataTypes.createArrayType(EDGE))
      .add("redirect", REDIRECT);

  private EntryRows() { }

  static Row of(PageOutcome page) {
    ArticleRow row = ArticleRow.of(page);
    List<Verdict> links = page.outcome() instanceof Outcome.Analysed analysed ? analysed.analysis().links() : List.of();
    List<Row> edges = new ArrayList<>();
    for (Verdict link : links) {
      Role role = link.role();
      if (role != null) {
        ShareEstimate share = link.share();
        edges.add(RowFactory.create(link.target().text(), link.fragment(), role.label(), link.confidence(),
            link.alternatives(), share == null ? null : share.expected()));
      }
    }
    Row article =
        RowFactory.create(row.revision(), row.digest(), row.status(), row.url(), row.kind(), row.kv(), row.detail());
    return RowFactory.create(row.title(), article, edges.toArray(Row[]::new), null);
  }

  static Row of(Entry.Redirect redirect) {
    return RowFactory.create(
        redirect.from().text(), null, null, RowFactory.create(redirect.to().text(), redirect.fragment()));
  }
}
