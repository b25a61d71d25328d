package org.kbc.method.essential;

import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Vectors;
import org.kbc.model.bert.Weights;

/** A logistic regression, stored as one vector: a weight for each feature, then the bias. */
public final class Logistic {
  private static final double SUREST = 0.999;

  private final float[] weights;

  public Logistic(float[] weights) {
    this.weights = weights.clone();
  }

  static Logistic read(Weights weights, String name, int features) {
    return new Logistic(weights.get(name, features + 1).floats());
  }

  /** The log odds of a probability, kept finite. */
  static float logitOf(double probability) {
    double bounded = Math.min(SUREST, Math.max(1 - SUREST, probability));
    return (float) Math.log(bounded / (1 - bounded));
  }

  public float logit(float[] features) {
    return Vectors.dot(weights, 0, features) + weights[features.length];
  }

  public double probability(float[] features) {
    return 1 / (1 + Math.exp(-logit(features)));
  }

  /** This regression with every logit moved by {@code change}. */
  public Logistic shifted(float change) {
    float[] moved = weights.clone();
    moved[moved.length - 1] += change;
    return new Logistic(moved);
  }

  public Tensor tensor() {
    return Tensor.of(weights.clone(), weights.length);
  }
}
