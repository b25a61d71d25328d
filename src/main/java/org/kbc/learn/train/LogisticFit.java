package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.kbc.method.essential.Logistic;

/** Fits a logistic regression by AdaGrad, drawn towards starting weights so that little data cannot lead it far. */
final class LogisticFit {
  private static final double RATE = 0.1;
  private static final int MIN_UPDATES = 400_000;
  private static final int MAX_PASSES = 200;

  /** Features, and whether the answer is yes. */
  @SuppressWarnings("ArrayRecordComponent")
  record Case(float[] features, boolean positive) { }

  private LogisticFit() { }

  /** Minimises the summed log loss plus {@code pull / 2} times the squared distance from {@code start}. */
  static Logistic of(List<Case> cases, float[] start, double pull, Random random) {
    float[] weights = start.clone();
    double[] squares = new double[start.length];
    List<Case> order = new ArrayList<>(cases);
    int passes = cases.isEmpty() ? 0 : Math.min(MAX_PASSES, 1 + MIN_UPDATES / cases.size());
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(order, random);
      double rate = RATE * (1 - (double) pass / passes);
      for (Case each : order) {
        double error = new Logistic(weights).probability(each.features()) - (each.positive() ? 1 : 0);
        for (int i = 0; i < weights.length; i++) {
          double feature = i < each.features().length ? each.features()[i] : 1;
          double gradient = error * feature + pull * (weights[i] - start[i]) / cases.size();
          squares[i] += gradient * gradient;
          weights[i] -= (float) (rate * gradient / (Math.sqrt(squares[i]) + 1e-6));
        }
      }
    }
    return new Logistic(weights);
  }
}
