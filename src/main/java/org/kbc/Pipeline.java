package org.kbc;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Lazy;
import org.kbc.common.Progress;
import org.kbc.common.Route;
import org.kbc.component.Analyses;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.Classifiers;
import org.kbc.method.RulesVersion;
import org.kbc.method.essential.EssentialAnalyser;
import org.kbc.method.paper.PaperAnalyser;
import org.kbc.source.Corpus;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;
import org.kbc.source.dump.Dumps;
import org.kbc.source.folder.FolderSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.LiveSource;
import org.kbc.source.live.LiveWiki;
import org.kbc.source.sample.SampleSource;
import org.kbc.store.AnalysisTable;
import org.kbc.store.CacheMode;
import org.kbc.store.Store;
import org.kbc.tree.Provenance;

/**
 * The source, store, model and analyser that a {@link Kbc.Builder}'s choices call for. Each is opened on first use, so
 * a job that wants only the analyser touches no cache. Thread-safe. Internal.
 */
public final class Pipeline implements AutoCloseable {
  /** Enough to have a request in flight while other pages are analysed. Each adds the model's memory. */
  private static final int MOST_THREADS = 4;

  /** All that the parts depend on. Null stands for the method's own route, today, and the bundled model. */
  record Choices(
      String source,
      Path cacheDirectory,
      CacheMode cacheMode,
      LiveSettings live,
      @Nullable Route route,
      @Nullable Instant asOf,
      @Nullable Path model,
      String engine,
      AnalysisSettings analysis) { }

  private final Choices choices;
  private final SourceKind kind;
  private final Lazy<Store> store;
  private final Lazy<PageSource> source;
  private final Lazy<Classifier> classifier;
  private final Lazy<Analyser> analyser;
  private final Lazy<Analyses> analyses;

  Pipeline(Choices choices, Progress progress) {
    this.choices = choices;
    kind = SourceKind.of(choices.source());
    checkRouteAndDate();
    store = new Lazy<>(() -> Store.open(choices.cacheDirectory()));
    source = new Lazy<>(() -> openSource(progress));
    classifier = new Lazy<>(() -> Classifiers.open(choices.model(), choices.engine()));
    analyser = new Lazy<>(() -> analyser(classifier(), choices.analysis()));
    analyses = new Lazy<>(() -> store().analyses(source(), analyser(), choices.cacheMode()));
  }

  /** The analyser of the settings' method. */
  public static Analyser analyser(Classifier classifier, AnalysisSettings settings) {
    return switch (settings.method()) {
      case ESSENTIAL -> new EssentialAnalyser(classifier, settings);
      case PAPER -> new PaperAnalyser(classifier, settings);
    };
  }

  public Analyser analyser() {
    return analyser.get();
  }

  public Store store() {
    return store.get();
  }

  public PageSource source() {
    return source.get();
  }

  /** The source as one whose pages can be listed. Throws {@link BadInputException} if it is a live wiki. */
  public Corpus corpus() {
    if (source() instanceof Corpus corpus) {
      return corpus;
    }
    throw new BadInputException("a live wiki's pages cannot be listed; name a dump, a folder or sample with `source`");
  }

  public Classifier classifier() {
    return classifier.get();
  }

  /** The source's analyses, each made once and then kept in the store. */
  public Analyses analyses() {
    return analyses.get();
  }

  /** As {@link #analyses}, of the source or of a version of it in which some revisions are pinned. */
  Analyses analysesOf(PageSource pages) {
    return pages.equals(source()) ? analyses() : store().analyses(pages, analyser(), choices.cacheMode());
  }

  /** The same analyses in bulk. */
  public AnalysisTable analysisTable() {
    return store().analysisTable(source().info(), analyser().id());
  }

  /** What may have been meant by a missing title. A source that is stored whole is not opened for it. */
  public List<Title> suggest(Title missing) {
    return source().info().fixed() && analysisTable().isWhole()
        ? analysisTable().suggest(missing) : source().suggest(missing);
  }

  /** What results will record, with the route of the pages read so far. */
  public Provenance provenance() {
    return provenance(source() instanceof LiveSource wiki ? wiki.route() : Route.LOCAL);
  }

  /** What a result records that read these articles. */
  Provenance provenance(Collection<Title> articles) {
    return provenance(source() instanceof LiveSource wiki ? wiki.routeOf(articles) : Route.LOCAL);
  }

  private Provenance provenance(Route route) {
    SourceInfo info = source().info();
    return new Provenance(Kbc.version(), info.name(), info.illustrative(), classifier().modelId(),
        classifier().engine(), RulesVersion.CURRENT, info.id(), route, Objects.toString(choices.asOf(), ""));
  }

  /** What a message calls the source. */
  String sourceLabel() {
    return source().info().name() + (choices.asOf() == null ? "" : " as of " + choices.asOf());
  }

  boolean isOffline() {
    return choices.cacheMode() == CacheMode.OFFLINE;
  }

  /** How many titles are worth asking for at once. Only a wiki makes threads wait. */
  public static int threadsFor(PageSource source) {
    return source instanceof Corpus ? Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()) : MOST_THREADS;
  }

  @Override
  public void close() {
    try {
      source.ifMade(PageSource::close);
      classifier.ifMade(Classifier::close);
    } finally {
      store.ifMade(Store::close);
    }
  }

  private PageSource openSource(Progress progress) {
    return switch (kind) {
      case WIKI -> new LiveSource(new LiveWiki(choices.source(), liveSettings(), store().paceFolder()), route(),
          choices.asOf(), view -> store().cached(view, choices.cacheMode()));
      case SAMPLE -> new SampleSource();
      case FOLDER -> new FolderSource(Path.of(choices.source()));
      case DUMP -> Dumps.open(Path.of(choices.source()), choices.cacheDirectory(), progress);
    };
  }

  private void checkRouteAndDate() {
    if (choices.route() == Route.LOCAL && kind == SourceKind.WIKI) {
      throw new BadInputException("a wiki's pages come through its API or as HTML, not from local files");
    }
    Instant asOf = choices.asOf();
    if (asOf == null) {
      return;
    }
    if (kind != SourceKind.WIKI) {
      throw new BadInputException(
          "only a live wiki can be read as of a date; " + choices.source() + " holds one revision of each page,"
              + " so leave out `asOf`");
    }
    if (choices.route() == Route.HTML) {
      throw new BadInputException(
          "past revisions come only through the API, not as HTML; leave out `asOf` or `fetch`");
    }
    if (asOf.isAfter(Instant.now())) {
      throw new BadInputException("no wiki can be read as of " + asOf + ", which is in the future");
    }
  }

  /** Method {@code paper} is defined on HTML, so it reads wikitext only where there is no other way. */
  private Route route() {
    if (choices.asOf() != null) {
      return Route.API;
    }
    Route chosen = Objects.requireNonNullElse(
        choices.route(), choices.analysis().method() == Method.PAPER ? Route.HTML : Route.MIXED);
    // With no request allowed, a page's cached HTML is better than no page.
    return chosen == Route.API && isOffline() ? Route.MIXED : chosen;
  }

  private LiveSettings liveSettings() {
    LiveSettings given = choices.live();
    return given.contact().isEmpty() ? new LiveSettings(store().rememberedContact().orElse(""), given.delay()) : given;
  }
}
