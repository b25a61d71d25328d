package org.kbc.batch;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.kbc.AmbiguousTitleException;
import org.kbc.MissingPageException;
import org.kbc.Pipeline;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Outcome;
import org.kbc.source.PageSource;
import org.kbc.tree.Grower;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/** Scores through one pipeline, so that a component which many entities share is analysed once. */
public final class KbcScorer implements InputScorer {
  private final Analyses analyses;
  private final PageSource source;
  private final Function<Title, List<Title>> suggest;
  private final Settings settings;
  private final Provenance provenance;
  private final Grower grower;

  /** The caller keeps the pipeline open. */
  public KbcScorer(Pipeline pipeline, Settings settings) {
    this(pipeline.analyses(), pipeline.source(), pipeline::suggest, settings, pipeline.provenance());
  }

  KbcScorer(Analyses analyses, PageSource source, Function<Title, List<Title>> suggest, Settings settings,
      Provenance provenance) {
    this.analyses = analyses;
    this.source = source;
    this.suggest = suggest;
    this.settings = settings;
    this.provenance = provenance;
    grower = new Grower(analyses, settings, provenance, Pipeline.threadsFor(source));
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Provenance provenance() {
    return provenance;
  }

  @Override
  public String sourceId() {
    return source.info().id();
  }

  @Override
  public Attempt score(String input) {
    Title title;
    try {
      title = Title.fromUser(input);
    } catch (BadInputException e) {
      return unscored(RowStatus.INVALID, e);
    }
    try {
      return attempt(title);
    } catch (KbcException | CancellationException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // A bug that one page sets off must not cost the rest of the list.
      return new Unscored(RowStatus.FAILED, "internal error: " + e);
    }
  }

  private Attempt attempt(Title title) {
    Outcome root = analyses.of(title, grower.rootScope());
    if (root instanceof Outcome.Analysed analysed) {
      return new Scored(grower.grow(analysed, Progress.NONE));
    }
    if (root instanceof Outcome.Ambiguous ambiguous) {
      return unscored(RowStatus.AMBIGUOUS, new AmbiguousTitleException(ambiguous.title(), ambiguous.choices()));
    }
    if (root instanceof Outcome.Unreadable unreadable) {
      return new Unscored(RowStatus.UNREADABLE, unreadable.reason());
    }
    if (root instanceof Outcome.Failed failed) {
      return new Unscored(RowStatus.FAILED, failed.reason());
    }
    return unscored(RowStatus.MISSING, new MissingPageException(title, provenance.source(), suggest.apply(title)));
  }

  /** In the words that {@code kbc score} would use. */
  private static Unscored unscored(RowStatus status, BadInputException refusal) {
    return new Unscored(status, String.valueOf(refusal.getMessage()));
  }
}
