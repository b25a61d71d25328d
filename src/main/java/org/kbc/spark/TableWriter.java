package org.kbc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.row_number;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.kbc.common.BadInputException;
import org.kbc.corpus.ArticleRow;
import org.kbc.corpus.Manifest;
import org.kbc.source.SourceInfo;

/**
 * Writes the job's folder. The costly map runs once, into a staging table, where Spark commits only one attempt of each
 * task. The tables are cut from that and their rows are then counted, as an accumulator could count a retry twice.
 */
final class TableWriter {
  private static final String STAGING = "staging";
  private static final Set<String> TABLES = Set.of(Manifest.ARTICLES, Manifest.EDGES, Manifest.REDIRECTS);

  private final SparkSession spark;
  private final Path folder;
  private final FileSystem system;

  /** Refuses a folder that holds anything but what a run that failed has left there. */
  TableWriter(SparkSession spark, Path folder) throws IOException {
    this.spark = spark;
    this.folder = folder;
    this.system = Storage.of(folder, spark.sparkContext().hadoopConfiguration());
    if (system.exists(folder)) {
      List<String> names =
          Arrays.stream(system.listStatus(folder)).map(FileStatus::getPath).map(Path::getName).toList();
      boolean leftOver = names.contains(STAGING)
          && names.stream().allMatch(name -> name.equals(STAGING) || TABLES.contains(name));
      if (!names.isEmpty() && !leftOver) {
        throw new BadInputException("--out " + folder + " is not empty; name a new folder");
      }
    }
  }

  Manifest write(JavaRDD<Row> entries, SourceInfo source, String analyser, double minConfidence)
      throws IOException {
    save(spark.createDataFrame(entries, EntryRows.SCHEMA), STAGING);
    Dataset<Row> staged = oneForEachTitle(spark.read().schema(EntryRows.SCHEMA).parquet(path(STAGING).toString()));
    Dataset<Row> articles = save(staged.where("article IS NOT NULL").select("title", "article.*"), Manifest.ARTICLES);
    Dataset<Row> edges = save(
        staged.select(col("title"), explode(col("edges")).as("edge")).select("title", "edge.*"), Manifest.EDGES);
    Dataset<Row> redirects =
        save(staged.where("redirect IS NOT NULL").select("title", "redirect.*"), Manifest.REDIRECTS);
    Manifest manifest = new Manifest(Manifest.FORMAT, source, analyser, minConfidence, articles.count(), edges.count(),
        redirects.count(), articles.where(col("status").isin(ArticleRow.UNREADABLE, ArticleRow.FAILED)).count());
    try (OutputStream out = system.create(path(Manifest.FILE))) {
      out.write(manifest.toJson().getBytes(UTF_8));
    }
    system.delete(path(STAGING), true);
    return manifest;
  }

  /** Enterprise dumps repeat articles. As in a look-up, the newest revision counts, and a page before a redirect. */
  private static Dataset<Row> oneForEachTitle(Dataset<Row> entries) {
    WindowSpec newestFirst = Window.partitionBy("title")
        .orderBy(col("article.revision").desc_nulls_last(), col("article.digest"), col("redirect.target"));
    return entries.withColumn("place", row_number().over(newestFirst)).where("place = 1");
  }

  /** Writes a table, and gives it as it was written. */
  private Dataset<Row> save(Dataset<Row> rows, String table) {
    String path = path(table).toString();
    rows.write().mode(SaveMode.Overwrite).option("compression", "zstd").parquet(path);
    return spark.read().schema(rows.schema()).parquet(path);
  }

  private Path path(String name) {
    return Storage.child(folder, name);
  }
}
