package org.kbc.learn.evaluation;

/** Counts of a yes-or-no decision: how many were said, how many were true, and how many both. */
public record MatchCounts(int predicted, int actual, int correct) {
  static final MatchCounts EMPTY = new MatchCounts(0, 0, 0);

  static MatchCounts of(boolean predicted, boolean actual) {
    return new MatchCounts(predicted ? 1 : 0, actual ? 1 : 0, predicted && actual ? 1 : 0);
  }

  MatchCounts plus(MatchCounts other) {
    return new MatchCounts(predicted + other.predicted, actual + other.actual, correct + other.correct);
  }

  public double precision() {
    return predicted == 0 ? 0 : (double) correct / predicted;
  }

  public double recall() {
    return actual == 0 ? 0 : (double) correct / actual;
  }

  public double f1() {
    return correct == 0 ? 0 : 2.0 * correct / (predicted + actual);
  }
}
