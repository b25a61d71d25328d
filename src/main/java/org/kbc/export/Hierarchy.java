package org.kbc.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Role;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/**
 * A result's graph as a tree for reading. An article names its parts' parts too, so most nodes have the root among
 * their parents. Each stands once, under the most specific parent that accounts for its weight.
 */
final class Hierarchy {
  /** Shares multiply, so a longer way to a node gives a little less weight even where it is the true one. */
  private static final double MOST_OF_A_WEIGHT = 0.75;
  /** A part that only some specimens have does not account for what all of them have. */
  private static final double ABOUT_AS_COMMON = 0.9;
  /** Deeper levels would leave no room for names, so they are used only where no other parent will do. */
  private static final int DEEPEST_LEVEL = 5;
  private static final Comparator<Subtree> HEAVIEST_FIRST = Comparator
      .<Subtree, Node.Aspect>comparing(subtree -> subtree.node.aspect())
      .thenComparingDouble(subtree -> -subtree.total)
      .thenComparing(subtree -> subtree.node.title());

  /** A node in its place, with all that stands under it. */
  static final class Subtree {
    private final Node node;
    private final @Nullable Edge edge;
    private final int level;
    private final List<Subtree> children = new ArrayList<>();
    private double total;

    private Subtree(Node node, @Nullable Edge edge, int level) {
      this.node = node;
      this.edge = edge;
      this.level = level;
    }

    Node node() {
      return node;
    }

    /** The edge from the node that it stands under; null for the root. */
    @Nullable Edge edge() {
      return edge;
    }

    int level() {
      return level;
    }

    /** The components by their totals, and then the other aspects. */
    List<Subtree> children() {
      return children;
    }

    /** What the node and those under it add to the total of its aspect. */
    double total() {
      return total;
    }
  }

  /** Every parent comes before its children. */
  private final Map<String, Subtree> subtrees = new LinkedHashMap<>();
  private final Map<String, List<Edge>> edgesFrom;
  private final Subtree root;

  Hierarchy(Result result) {
    edgesFrom = result.edges().stream().collect(Collectors.groupingBy(Edge::from));
    root = new Subtree(result.nodes().get(0), null, 0);
    placeAll(result);
    List<Subtree> childrenFirst = new ArrayList<>(subtrees.values());
    Collections.reverse(childrenFirst);
    for (Subtree subtree : childrenFirst) {
      subtree.children.sort(HEAVIEST_FIRST);
      subtree.total = subtree.node.contribution() + subtree.children.stream()
          .filter(child -> child.node.aspect() == subtree.node.aspect()).mapToDouble(Subtree::total).sum();
    }
  }

  Subtree root() {
    return root;
  }

  Collection<Subtree> subtrees() {
    return subtrees.values();
  }

  Subtree subtree(String title) {
    return Objects.requireNonNull(subtrees.get(title), title);
  }

  /** The node that it stands under; empty for the root. */
  Optional<Subtree> parent(Subtree subtree) {
    return Optional.ofNullable(subtree.edge).map(edge -> subtree(edge.from()));
  }

  /** Whether the edge's node stands under this parent, and not another. */
  boolean isBranch(Edge edge) {
    return edge.equals(subtree(edge.to()).edge);
  }

  List<Edge> edgesFrom(String title) {
    return edgesFrom.getOrDefault(title, List.of());
  }

  /** Places each node once all its parents have their places, which a result's lack of cycles allows. */
  private void placeAll(Result result) {
    Map<String, Node> nodes = result.nodes().stream().collect(Collectors.toMap(Node::title, node -> node));
    Map<String, List<Edge>> edgesTo = result.edges().stream().collect(Collectors.groupingBy(Edge::to));
    Map<String, Integer> placedParents = new HashMap<>();
    Deque<Subtree> placed = new ArrayDeque<>(List.of(root));
    subtrees.put(root.node.title(), root);
    while (!placed.isEmpty()) {
      for (Edge edge : edgesFrom(placed.remove().node.title())) {
        List<Edge> ways = edgesTo.getOrDefault(edge.to(), List.of());
        if (placedParents.merge(edge.to(), 1, Integer::sum) == ways.size() && !subtrees.containsKey(edge.to())) {
          placed.add(place(Objects.requireNonNull(nodes.get(edge.to()), edge.to()), ways));
        }
      }
    }
  }

  private Subtree place(Node node, List<Edge> ways) {
    ToDoubleFunction<Edge> weight =
        edge -> fits(edge.role(), node.aspect()) ? subtree(edge.from()).node.weight() * edge.share() : -1;
    double heaviest = ways.stream().mapToDouble(weight).max().orElseThrow();
    Edge best = ways.stream()
        .filter(edge -> weight.applyAsDouble(edge) >= Math.min(heaviest, MOST_OF_A_WEIGHT * heaviest))
        .filter(edge -> subtree(edge.from()).node.weight() >= ABOUT_AS_COMMON * heaviest)
        .max(Comparator.comparingInt(this::specificity).thenComparingDouble(weight)
            .thenComparing(Edge::from, Comparator.reverseOrder()))
        .orElseThrow();
    Subtree parent = subtree(best.from());
    Subtree subtree = new Subtree(node, best, parent.level + 1);
    parent.children.add(subtree);
    subtrees.put(node.title(), subtree);
    return subtree;
  }

  private int specificity(Edge edge) {
    int level = subtree(edge.from()).level;
    return level < DEEPEST_LEVEL ? level : -level;
  }

  private static boolean fits(Role role, Node.Aspect aspect) {
    return role.isComponent() ? aspect == Node.Aspect.COMPONENT : role.label().equals(aspect.label());
  }
}
