package org.kbc.tree;

import java.util.List;
import org.kbc.component.Evidence;
import org.kbc.component.Role;

/**
 * A link between two nodes, named by their titles. A node's first edge in a result is the one that brought it in.
 *
 * @param share 1, or 1/n where the edge is one of n alternatives
 * @param overridden whether the researcher added or re-labelled it
 */
public record Edge(
    String from, String to, Role role, double confidence, double share, boolean overridden, List<Evidence> evidence) {

  public Edge {
    evidence = List.copyOf(evidence);
  }
}
