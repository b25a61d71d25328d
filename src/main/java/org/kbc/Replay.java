package org.kbc;

import java.util.List;
import org.kbc.export.Numbers;
import org.kbc.tree.Result;

/**
 * A saved result, worked out again.
 *
 * @param result the tree as it comes out now
 * @param differences a line for each thing that is not as it was: first the causes, such as the model or a deleted
 *     revision, then the nodes
 */
public record Replay(Result result, double savedScore, List<String> differences) {
  public Replay {
    differences = List.copyOf(differences);
  }

  /** Whether the score is the same, in all the digits that a result saves. */
  public boolean reproduced() {
    return Numbers.exact(result.score()).equals(Numbers.exact(savedScore));
  }
}
