package org.kbc.model.bert;

import java.util.Map;
import java.util.Objects;

/** What the heads that were asked say of one marked pair: a probability for each of their labels. */
public record Answer(Map<Head, float[]> byHead) {
  public Answer {
    byHead = Map.copyOf(byHead);
  }

  public double probability(Head head, String label) {
    return probabilities(head)[head.labels().indexOf(label)];
  }

  public String likeliest(Head head) {
    return head.labels().get(Vectors.argMax(probabilities(head)));
  }

  private float[] probabilities(Head head) {
    return Objects.requireNonNull(byHead.get(head), head.key());
  }
}
