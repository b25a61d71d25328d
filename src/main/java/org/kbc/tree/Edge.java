package org.kbc.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Evidence;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;

/**
 * A link between two nodes, named by their titles. The first edge to each node, taken together, make a tree.
 *
 * @param share how often a specimen of {@code from} contains {@code to}, from 0 to 1
 * @param overridden whether the researcher added it, or set its role or its share
 * @param shareEstimate the probabilities whose expected value is the share. Null where the share is taken as certain:
 *     it was overridden, shares are off, or the method or the model estimates none
 */
public record Edge(
    String from,
    String to,
    Role role,
    double confidence,
    double share,
    boolean overridden,
    List<Evidence> evidence,
    @Nullable ShareEstimate shareEstimate) {

  public Edge {
    evidence = List.copyOf(evidence);
  }

  /** An edge whose share is certain. */
  public Edge(
      String from, String to, Role role, double confidence, double share, boolean overridden, List<Evidence> evidence) {
    this(from, to, role, confidence, share, overridden, evidence, null);
  }
}
