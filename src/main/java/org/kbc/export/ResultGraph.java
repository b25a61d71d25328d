package org.kbc.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** Looks a result up by title, and tells the edges that form its tree from those of second parents. */
final class ResultGraph {
  private final Node root;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Edge> firstEdgeTo = new HashMap<>();
  private final Map<String, List<Edge>> edgesFrom = new HashMap<>();

  ResultGraph(Result result) {
    root = result.nodes().get(0);
    result.nodes().forEach(node -> nodes.put(node.title(), node));
    for (Edge edge : result.edges()) {
      edgesFrom.computeIfAbsent(edge.from(), title -> new ArrayList<>()).add(edge);
      if (!edge.to().equals(root.title())) {
        firstEdgeTo.putIfAbsent(edge.to(), edge);
      }
    }
  }

  Node root() {
    return root;
  }

  Node node(String title) {
    return Objects.requireNonNull(nodes.get(title), title);
  }

  List<Edge> edgesFrom(String title) {
    return edgesFrom.getOrDefault(title, List.of());
  }

  /** The node under which the title is drawn; empty for the root. */
  Optional<String> parent(String title) {
    return Optional.ofNullable(firstEdgeTo.get(title)).map(Edge::from);
  }

  /** Whether the edge is the one that brought its node in. */
  boolean isBranch(Edge edge) {
    return edge.equals(firstEdgeTo.get(edge.to()));
  }
}
