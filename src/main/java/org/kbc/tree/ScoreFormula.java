package org.kbc.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.kbc.article.Title;

/**
 * A result's score as a function of its edges' shares and of which nodes count, for asking what it would be if they
 * were otherwise. Both are given as arrays that run parallel to {@link #edges()} and {@link #nodes()}.
 */
final class ScoreFormula {
  private final List<Node> nodes;
  private final List<Edge> edges = new ArrayList<>();
  private final int root;
  private final double[] factors;
  private final int[] parents;
  private final int[] children;

  ScoreFormula(Result result) {
    // By title, since a sum of doubles depends on its order.
    nodes = result.nodes().stream().filter(node -> node.aspect() == Node.Aspect.COMPONENT)
        .sorted(Comparator.comparing(Node::title)).toList();
    Map<String, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node.title(), numbers.size()));
    root = numbers.getOrDefault(result.entity(), 0);
    factors = nodes.stream()
        .mapToDouble(node -> result.settings().weights().getOrDefault(new Title(node.title()), 1.0)).toArray();
    addParentsFirst(result.edges().stream().filter(edge -> edge.role().isComponent()
        && numbers.containsKey(edge.from()) && numbers.containsKey(edge.to())).toList(), numbers);
    parents = edges.stream().mapToInt(edge -> number(numbers, edge.from())).toArray();
    children = edges.stream().mapToInt(edge -> number(numbers, edge.to())).toArray();
  }

  /** Lists the edges so that all those to a node come before any from it. */
  private void addParentsFirst(List<Edge> unordered, Map<String, Integer> numbers) {
    List<List<Edge>> out = Stream.<List<Edge>>generate(ArrayList::new).limit(nodes.size()).toList();
    int[] unlisted = new int[nodes.size()];
    for (Edge edge : unordered) {
      out.get(number(numbers, edge.from())).add(edge);
      unlisted[number(numbers, edge.to())]++;
    }
    Deque<Integer> ready = new ArrayDeque<>(nodes.isEmpty() ? List.of() : List.of(root));
    while (!ready.isEmpty()) {
      for (Edge edge : out.get(ready.remove())) {
        edges.add(edge);
        int child = number(numbers, edge.to());
        if (--unlisted[child] == 0 && child != root) {
          ready.add(child);
        }
      }
    }
  }

  private static int number(Map<String, Integer> numbers, String title) {
    return Objects.requireNonNull(numbers.get(title));
  }

  /** The root and its components. */
  List<Node> nodes() {
    return nodes;
  }

  /** The edges of parts and materials. */
  List<Edge> edges() {
    return edges;
  }

  /** The shares as they are, in a new array. */
  double[] shares() {
    return edges.stream().mapToDouble(Edge::share).toArray();
  }

  /** Which nodes count as things are, in a new array. */
  boolean[] counted() {
    boolean[] counted = new boolean[nodes.size()];
    for (int node = 0; node < counted.length; node++) {
      counted[node] = nodes.get(node).status() == Node.Status.OK;
    }
    return counted;
  }

  double score(double[] shares, boolean[] counted) {
    double[] weights = weightsIfCounted(shares, counted);
    double score = 0;
    for (int node = 0; node < weights.length; node++) {
      score += counted[node] ? nodes.get(node).kv() * weights[node] : 0;
    }
    return score;
  }

  /** Each node's weight or, for one that does not count, the weight that it would have if it did. */
  double[] weightsIfCounted(double[] shares, boolean[] counted) {
    double[] weights = new double[nodes.size()];
    if (weights.length > 0) {
      weights[root] = factors[root];
    }
    for (int edge = 0; edge < parents.length; edge++) {
      if (counted[parents[edge]]) {
        int child = children[edge];
        weights[child] = Math.max(weights[child], weights[parents[edge]] * shares[edge] * factors[child]);
      }
    }
    return weights;
  }
}
