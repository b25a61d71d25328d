package org.kbc.learn.evaluation;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How good the shares and scores of some things are.
 *
 * @param inFull the shares' figure if every accepted link counted 1
 * @param scores leaves out the things for which both scores are just the root's knowledge value
 */
public record ShareFigures(int things, ShareScore shares, ShareScore inFull, List<ScoreError> scores) {
  public static final ShareFigures EMPTY = new ShareFigures(0, ShareScore.EMPTY, ShareScore.EMPTY, List.of());

  public ShareFigures {
    scores = List.copyOf(scores);
  }

  public ShareFigures plus(ShareFigures other) {
    return new ShareFigures(things + other.things, shares.plus(other.shares), inFull.plus(other.inFull),
        Stream.concat(scores.stream(), other.scores.stream()).toList());
  }

  /** The part of the scores of which this is true. */
  public double part(Predicate<ScoreError> test) {
    return (double) scores.stream().filter(test).count() / scores.size();
  }

  public double median(ToDoubleFunction<ScoreError> measure) {
    double[] sorted = scores.stream().mapToDouble(measure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
