package org.kbc.tree;

import java.util.EnumSet;
import java.util.Set;

/** How much of a tree was seen. A page that was not read adds nothing to the score, and the interval cannot show it. */
final class Coverage {
  /** Below this a result carries a warning. */
  static final double LOW = 0.75;
  private static final Set<Node.Status> UNREAD =
      EnumSet.of(Node.Status.MISSING, Node.Status.AMBIGUOUS, Node.Status.UNREADABLE, Node.Status.FAILED);

  private Coverage() { }

  static double of(Result result) {
    if (result.nodes().stream().noneMatch(node -> UNREAD.contains(node.status()))) {
      return 1;
    }
    ScoreFormula formula = new ScoreFormula(result);
    double[] weights = formula.weightsIfCounted(formula.shares(), formula.counted());
    double read = 0;
    double unread = 0;
    for (int node = 0; node < weights.length; node++) {
      Node.Status status = formula.nodes().get(node).status();
      if (UNREAD.contains(status)) {
        unread += weights[node];
      } else if (status != Node.Status.EXCLUDED) {
        read += weights[node];
      }
    }
    return unread == 0 ? 1 : read / (read + unread);
  }
}
