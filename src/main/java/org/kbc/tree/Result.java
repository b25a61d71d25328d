package org.kbc.tree;

import java.util.List;

/**
 * A scored tree. Nodes are in breadth-first order from the root, each title once.
 *
 * @param complete false where a fetch failed or a limit cut the tree
 * @param warnings what the reader should know, such as why the tree is not complete or which control matched nothing
 */
public record Result(
    String entity,
    boolean complete,
    Settings settings,
    Provenance provenance,
    List<Node> nodes,
    List<Edge> edges,
    List<String> warnings) {

  public Result {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    warnings = List.copyOf(warnings);
  }

  /** The KBC score: knowledge value times weight, summed over the root and its components. */
  public double score() {
    return subtotal(Node.Aspect.COMPONENT);
  }

  public double subtotal(Node.Aspect aspect) {
    return nodes.stream().filter(node -> node.aspect() == aspect).mapToDouble(Node::contribution).sum();
  }
}
