package org.kbc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.Flags;
import org.kbc.common.BadInputException;
import org.kbc.common.Debug;
import org.kbc.common.KbcException;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.corpus.EntryAnalyser;
import org.kbc.corpus.Manifest;
import org.kbc.export.TerminalText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The main class of the job jar. */
@Command(
    name = "spark-submit kbc-spark.jar",
    description = "Analyse every article of a dump or folder into Parquet tables, for 'kbc cache import'.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  spark-submit kbc-spark.jar hdfs:///enwiki-multistream.xml.bz2 --out hdfs:///kbc")
public final class AnalyzeJob implements Callable<Integer> {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int MOST_CAUSES = 20;

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "SOURCE",
      description = "A dump, or a folder of its parts or of saved pages, where every executor can read it.")
  private String input;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new folder for the tables.")
  private String output;

  @Option(names = "--pages-per-task", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int pagesPerTask = 2_000;

  @Option(names = "--method", paramLabel = "METHOD", description = "essential or paper. Default: essential.")
  private Method method = AnalysisSettings.DEFAULT.method();

  @Option(names = "--min-confidence", paramLabel = "P", description = "As for kbc. Default: ${DEFAULT-VALUE}.")
  private double minConfidence = AnalysisSettings.DEFAULT.minConfidence();

  @Option(names = "--min-frequency", paramLabel = "N", description = "As for kbc. Default: ${DEFAULT-VALUE}.")
  private int minFrequency = AnalysisSettings.DEFAULT.minFrequency();

  @Option(names = "--model", paramLabel = "DIR", description = "A model to send to the executors. Default: the jar's.")
  private @Nullable String model;

  @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
  @SuppressWarnings("unused") // Picocli acts on it.
  private boolean help;

  public static void main(String[] args) {
    int status = run(new PrintWriter(System.err, true, UTF_8), args);
    // Only then: in cluster mode, YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(PrintWriter err, String... args) {
    return new CommandLine(new AnalyzeJob()).setErr(err).setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((thrown, given) -> say(err, thrown.getMessage() + "; see --help", BAD_INPUT))
        .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, err))
        .execute(args);
  }

  @Override
  public Integer call() throws IOException {
    if (pagesPerTask < 1) {
      throw new BadInputException("--pages-per-task must be 1 or more, not " + pagesPerTask);
    }
    AnalysisSettings settings = new AnalysisSettings(method, minFrequency, minConfidence);
    boolean ownSession = SparkSession.getDefaultSession().isEmpty();
    SparkSession spark = SparkSession.builder().appName("KBC").getOrCreate();
    Manifest written;
    try {
      written = analyse(spark, settings);
    } finally {
      if (ownSession) {
        spark.stop();
      }
    }
    // Unreadable pages do not make the status 3, as on the command line: a scheduler would run the whole job again.
    return say(spec.commandLine().getErr(), String.format(Locale.ROOT,
        "wrote %s; articles: %,d (unreadable: %,d), edges: %,d, redirects: %,d",
        output, written.articles(), written.unreadable(), written.edges(), written.redirects()), 0);
  }

  private Manifest analyse(SparkSession spark, AnalysisSettings settings) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Configuration hadoop = context.hadoopConfiguration();
    TableWriter tables = new TableWriter(spark, Storage.locate(output, hadoop));
    AnalyserChoice choice = new AnalyserChoice(
        settings, model == null ? null : context.broadcast(ShippedModel.read(Storage.locate(model, hadoop), hadoop)));
    String analyser = choice.open().id();
    Plan plan = Plan.of(Storage.locate(input, hadoop), pagesPerTask, hadoop);
    plan.warnings().forEach(warning -> say(spec.commandLine().getErr(), "warning: " + warning, 0));
    JavaRDD<Row> entries = context.parallelize(plan.splits(), Math.max(1, plan.splits().size()))
        .flatMap(new AnalyseSplit(choice, context.broadcast(new SerializableConfiguration(hadoop))));
    List<Row> redirects = plan.redirects().stream().filter(EntryAnalyser::concerns).map(EntryRows::of).toList();
    return tables.write(redirects.isEmpty() ? entries : entries.union(context.parallelize(redirects, 1)),
        plan.source(), analyser, settings.minConfidence());
  }

  /** A task's exception reaches the driver as the cause of Spark's own. */
  private static int report(Exception thrown, PrintWriter err) {
    Throwable known = Stream.iterate((Throwable) thrown, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES)
        .filter(KbcException.class::isInstance).findFirst().orElse(thrown);
    Debug.trace(thrown, err);
    String message = Objects.toString(known.getMessage(), known.toString()).lines().findFirst().orElse("");
    return say(err, message, known instanceof BadInputException ? BAD_INPUT : FAILED);
  }

  private static int say(PrintWriter err, String message, int status) {
    err.println("kbc: " + TerminalText.inert(Flags.in(message)));
    return status;
  }
}
