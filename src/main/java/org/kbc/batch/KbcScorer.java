package org.kbc.batch;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.kbc.AmbiguousTitleException;
import org.kbc.Kbc;
import org.kbc.MissingPageException;
import org.kbc.UnavailablePageException;
import org.kbc.UnavailableRevisionException;
import org.kbc.article.Permalink;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/**
 * Scores through one {@link Kbc}, which the caller keeps open, and turns what it throws about a title into a status.
 */
public record KbcScorer(Kbc kbc, boolean usesBundledModel) implements InputScorer {
  @Override
  public Settings settings() {
    return kbc.settings();
  }

  @Override
  public Provenance provenance() {
    return kbc.provenance();
  }

  @Override
  public Attempt score(String input) {
    return attempt(input, title -> kbc.score(title, Progress.NONE));
  }

  static Attempt attempt(String input, Function<String, Result> score) {
    try {
      if (Permalink.fromUser(input).isEmpty()) {
        Title.fromUser(input);
      }
    } catch (BadInputException e) {
      return unscored(RowStatus.INVALID, e);
    }
    try {
      return new Scored(score.apply(input));
    } catch (MissingPageException e) {
      return unscored(RowStatus.MISSING, e);
    } catch (UnavailableRevisionException e) {
      return unscored(RowStatus.INVALID, e);
    } catch (AmbiguousTitleException e) {
      return unscored(RowStatus.AMBIGUOUS, e);
    } catch (UnavailablePageException e) {
      return new Unscored(e.isTemporary() ? RowStatus.FAILED : RowStatus.UNREADABLE, e.reason());
    } catch (KbcException | CancellationException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // A bug that one page sets off must not cost the rest of the list.
      return new Unscored(RowStatus.FAILED, "internal error: " + e);
    }
  }

  private static Unscored unscored(RowStatus status, BadInputException refusal) {
    return new Unscored(status, String.valueOf(refusal.getMessage()));
  }
}
