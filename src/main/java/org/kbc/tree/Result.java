package org.kbc.tree;

import java.util.List;

/**
 * A scored tree. Nodes are in breadth-first order from the root, each title once.
 *
 * @param complete false where a fetch failed or a limit cut the tree
 * @param warnings what the reader should know, such as why the tree is not complete or which control matched nothing
 * @param pages what the source gave for each title on which the tree depends, in order of title
 */
public record Result(
    String entity,
    boolean complete,
    Settings settings,
    Provenance provenance,
    List<Node> nodes,
    List<Edge> edges,
    List<String> warnings,
    List<RecordedPage> pages) {

  public Result {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    warnings = List.copyOf(warnings);
    pages = List.copyOf(pages);
  }

  /** A result with no record of its pages. */
  public Result(String entity, boolean complete, Settings settings, Provenance provenance, List<Node> nodes,
      List<Edge> edges, List<String> warnings) {
    this(entity, complete, settings, provenance, nodes, edges, warnings, List.of());
  }

  /** The KBC score: knowledge value times weight, summed over the root and its components. */
  public double score() {
    return subtotal(Node.Aspect.COMPONENT);
  }

  public double subtotal(Node.Aspect aspect) {
    // Sorted, so that not even the last digit depends on the order of links.
    return nodes.stream().filter(node -> node.aspect() == aspect).mapToDouble(Node::contribution).sorted().sum();
  }

  /** The range that the model's doubts leave for the score. It is worked out on each call, and is always the same. */
  public Interval interval() {
    return new Draws(this).interval();
  }

  /**
   * How often this thing scores more than the other, from 0 to 1, over the draws behind their intervals. What the two
   * have in common is drawn alike for both. A tie counts for neither.
   */
  public double chanceOfOutscoring(Result other) {
    return new Draws(this).fractionAbove(new Draws(other));
  }

  /** The part of the tree's expected weight whose pages were read, from 0 to 1. */
  public double coverage() {
    return Coverage.of(this);
  }
}
