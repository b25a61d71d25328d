package org.kbc.learn.evaluation;

import org.kbc.article.Title;
import org.kbc.tree.Interval;

/** A thing's score by the model, beside its score with the labelled shares in place of every edge. */
public record ScoreError(Title thing, double score, Interval interval, double labelled) {
  /** Added to both sides of a ratio, so that a few works more or less on a tiny score are no gross error. */
  private static final double CUSHION = 5;

  /** By what factor the two scores differ: 1 or more. */
  public double factor() {
    return (Math.max(score, labelled) + CUSHION) / (Math.min(score, labelled) + CUSHION);
  }

  public boolean isInsideInterval() {
    // Sums of the same terms in another order may differ in their last digit.
    double slack = 1e-9;
    return interval.low() - slack <= labelled && labelled <= interval.high() + slack;
  }

  /** The ratio of the interval's ends. */
  public double width() {
    return (interval.high() + CUSHION) / (interval.low() + CUSHION);
  }
}
