package org.kbc;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Cancellation;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.common.Route;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.export.SavedResult;
import org.kbc.method.Classifiers;
import org.kbc.source.Pages;
import org.kbc.source.live.LiveSettings;
import org.kbc.store.CacheMode;
import org.kbc.store.Store;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.KindOverride;
import org.kbc.tree.OverridesFile;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

/**
 * Says how much human knowledge it takes to make a thing.
 *
 * <pre>{@code
 * try (Kbc kbc = Kbc.builder().source(Kbc.SAMPLE).build()) {
 *   double score = kbc.score("Bicycle").score();
 * }
 * }</pre>
 *
 * <p>An instance is thread-safe and its results are immutable. The model loads when an analysis first needs it, so keep
 * one instance for many calls. Titles may be given as people give them: {@code paper clip}, {@code Paper_clip} or a
 * URL. A failure is a {@link KbcException} whose message is fit to show; interrupting the calling thread ends a call
 * with a {@link CancellationException}.
 */
public final class Kbc implements AutoCloseable {
  /** The default source. */
  public static final String ENGLISH_WIKIPEDIA = "https://en.wikipedia.org";
  /** The source that comes with KBC: a small illustrative wiki that needs no network. */
  public static final String SAMPLE = "sample";

  private final Pipeline pipeline;
  private final Settings settings;
  private final Progress progress;
  /** Calls share it and closing takes it alone, for a native model must not be freed while it runs. */
  private final ReadWriteLock inUse = new ReentrantReadWriteLock();
  private boolean closed;

  private Kbc(Pipeline pipeline, Settings settings, Progress progress) {
    this.pipeline = pipeline;
    this.settings = settings;
    this.progress = progress;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The version of KBC, as its jar states it. */
  public static String version() {
    return Objects.requireNonNullElse(Kbc.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /**
   * Grows and scores the thing's tree. A page lost below the root marks its node and throws nothing.
   *
   * @throws MissingPageException if the source has no such page
   * @throws AmbiguousTitleException if it is a disambiguation page
   */
  public Result score(String title) {
    return score(title, progress);
  }

  /** As {@link #score(String)}, telling a listener of its own how the tree grows. */
  public Result score(String title, Progress listener) {
    return whileOpen(() -> new Scoring(pipeline, settings).score(title, listener));
  }

  /** One article's kind, its works, and the verdict on each link. It throws as {@link #score} does. */
  public Analysis explain(String title) {
    return whileOpen(() -> announced(new Subjects(pipeline).analysis(title, Scope.FULL)).analysis());
  }

  /**
   * The page as it is read, even a disambiguation page. It needs no model.
   *
   * @throws MissingPageException if the source has no such page
   */
  public Article page(String title) {
    return whileOpen(() -> Pages.read(announced(new Subjects(pipeline).page(title)), Pages.of(pipeline.source())));
  }

  /** The settings, with controls as they were given. */
  public Settings settings() {
    return settings;
  }

  /** What results will record, with the route of the pages read so far. It loads no model. */
  public Provenance provenance() {
    return whileOpen(pipeline::provenance);
  }

  /** Whether the source's pages were written as examples, as the sample's were. It needs no model. */
  public boolean isIllustrative() {
    return whileOpen(() -> pipeline.source().info().illustrative());
  }

  /** Waits for calls in progress, and frees the model, the source and the cache. */
  @Override
  public void close() {
    inUse.writeLock().lock();
    try {
      if (!closed) {
        closed = true;
        pipeline.close();
      }
    } finally {
      inUse.writeLock().unlock();
    }
  }

  /** A score has such notices among its warnings. */
  private <T> T announced(Subjects.Subject<T> subject) {
    subject.notices().forEach(progress::notice);
    return subject.content();
  }

  private <T> T whileOpen(Supplier<T> call) {
    inUse.readLock().lock();
    try {
      if (closed) {
        throw new IllegalStateException("this Kbc is closed");
      }
      Cancellation.check();
      return call.get();
    } finally {
      inUse.readLock().unlock();
    }
  }

  /** The choices for a {@link Kbc}. Each has the default of the command-line option of its name. Not thread-safe. */
  public static final class Builder {
    private @Nullable String source;
    private @Nullable Path cache;
    private String contact = "";
    private Duration delay = LiveSettings.DEFAULT_DELAY;
    private @Nullable Route route;
    private @Nullable Instant asOf;
    private boolean offline;
    private boolean refresh;
    private @Nullable Path model;
    private @Nullable String engine;
    private final SettingsDraft draft = new SettingsDraft();
    private Progress progress = Progress.NONE;

    private Builder() { }

    /** A wiki's URL, the path of a folder of saved pages or of a dump, or {@link #SAMPLE}. */
    public Builder source(String source) {
      this.source = source;
      return this;
    }

    /** The folder where pages and analyses are kept; by default the user's cache folder. */
    public Builder cache(Path directory) {
      this.cache = directory;
      return this;
    }

    /** An e-mail address, URL or wiki user page, sent with each request. Wikimedia's wikis require one. */
    public Builder contact(String contact) {
      this.contact = contact;
      return this;
    }

    /** The time between requests to a wiki. */
    public Builder delay(Duration delay) {
      this.delay = delay;
      return this;
    }

    /** How a wiki's pages are had. {@code MIXED} is the API, but HTML where that is cached or there is no API. */
    public Builder fetch(Route route) {
      this.route = route;
      return this;
    }

    /** Reads each page of a wiki as it stood at this moment. */
    public Builder asOf(Instant moment) {
      this.asOf = moment.truncatedTo(ChronoUnit.SECONDS);
      return this;
    }

    /** Whether to send no request, and use only cached pages. */
    public Builder offline(boolean offline) {
      this.offline = offline;
      return this;
    }

    /** Whether to fetch and analyse each page afresh, once in the life of the instance. */
    public Builder refresh(boolean refresh) {
      this.refresh = refresh;
      return this;
    }

    /** A folder that {@code kbc model train} wrote, in place of the model on the classpath. */
    public Builder model(Path directory) {
      this.model = directory;
      return this;
    }

    /** What runs the model: {@code onnx} or {@code pytorch}. */
    public Builder engine(String engine) {
      this.engine = engine;
      return this;
    }

    public Builder method(Method method) {
      draft.method = method;
      return this;
    }

    /** How often a link must be mentioned for method {@code paper} to consider it. */
    public Builder minFrequency(int mentions) {
      draft.minFrequency = mentions;
      return this;
    }

    /** How sure of a role method {@code essential} must be, from 0 to 1. */
    public Builder minConfidence(double confidence) {
      draft.minConfidence = confidence;
      return this;
    }

    /** How many levels to grow below the root. */
    public Builder depth(int levels) {
      draft.depth = levels;
      return this;
    }

    /** Whether branches end at natural and preindustrial things. */
    public Builder baseline(boolean baseline) {
      draft.baseline = baseline;
      return this;
    }

    /** Whether a link counts by how often a real one has it. If not, every accepted link counts in full. */
    public Builder shares(boolean shares) {
      draft.shares = shares;
      return this;
    }

    /** Whether to add assembly and research nodes, which go into subtotals beside the score. */
    public Builder allAspects(boolean allAspects) {
      draft.allAspects = allAspects;
      return this;
    }

    /** Where growth stops, leaving the result incomplete. */
    public Builder maxNodes(int nodes) {
      draft.maxNodes = nodes;
      return this;
    }

    /** Occludes one more subtree. */
    public Builder exclude(String title) {
      draft.excluded.add(Title.fromUser(title));
      return this;
    }

    /** Scales one more subtree. */
    public Builder weight(String title, double factor) {
      draft.weights.put(Title.fromUser(title), factor);
      return this;
    }

    /** Gives an edge this role, adding it if need be. A null role removes it. */
    public Builder override(String from, String to, @Nullable Role role) {
      draft.overrides.add(new EdgeOverride(Title.fromUser(from), Title.fromUser(to), role));
      return this;
    }

    /** Gives an edge this share, from 0 to 1. */
    public Builder overrideShare(String from, String to, double share) {
      draft.shareOverrides.add(new ShareOverride(Title.fromUser(from), Title.fromUser(to), share));
      return this;
    }

    /** Gives an article this kind. */
    public Builder overrideKind(String title, Kind kind) {
      draft.kindOverrides.add(new KindOverride(Title.fromUser(title), kind));
      return this;
    }

    /** Adds the overrides of a CSV file with the header {@code from,to,role,share,kind}, which is read at once. */
    public Builder overrides(Path file) {
      OverridesFile.Overrides read = OverridesFile.read(file);
      draft.overrides.addAll(read.roles());
      draft.shareOverrides.addAll(read.shares());
      draft.kindOverrides.addAll(read.kinds());
      return this;
    }

    /** Hears how trees grow, and of the import that the first use of a dump may need. */
    public Builder progress(Progress progress) {
      this.progress = progress;
      return this;
    }

    /**
     * Checks the choices. It opens neither the cache nor the model, and sends no request.
     *
     * @throws BadInputException if a choice is out of range, or the source does not exist
     */
    public Kbc build() {
      Settings settings = settings();
      return new Kbc(pipeline(), settings, progress);
    }

    /**
     * Works a saved result out again from its own settings, corrections, date and revisions, in place of those chosen
     * here. Its source and engine are used unless others were chosen.
     */
    public Replay replay(SavedResult saved) {
      try (Pipeline pipeline = new Pipeline(Replayer.choices(choices(), source, engine, saved), progress)) {
        return new Replayer(pipeline, saved).replay(progress);
      }
    }

    /** The settings that the choices make. */
    public Settings settings() {
      return draft.settings();
    }

    /** The parts beneath a {@link Kbc}, for KBC's own bulk jobs. The caller closes it. Internal. */
    public Pipeline pipeline() {
      return new Pipeline(choices(), progress);
    }

    private Pipeline.Choices choices() {
      return new Pipeline.Choices(Objects.requireNonNullElse(source, ENGLISH_WIKIPEDIA),
          cache == null ? Store.defaultDirectory() : cache, cacheMode(), new LiveSettings(contact, delay), route, asOf,
          model, Objects.requireNonNullElse(engine, Classifiers.DEFAULT_ENGINE), draft.analysisSettings());
    }

    private CacheMode cacheMode() {
      if (offline && refresh) {
        throw new BadInputException("`offline` and `refresh` contradict each other; give one");
      }
      if (offline) {
        return CacheMode.OFFLINE;
      }
      return refresh ? CacheMode.REFRESH : CacheMode.NORMAL;
    }
  }
}
