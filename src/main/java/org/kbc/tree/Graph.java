package org.kbc.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Role;

/** The nodes and edges of a growing tree, and their weights. It ends up without cycles. */
final class Graph {
  private static final Comparator<Path> NEXT_TO_SETTLE = Comparator.comparingInt(Path::group)
      .thenComparingDouble(path -> -path.weight)
      .thenComparingInt(path -> path.end.depth)
      .thenComparing(path -> path.end.thing.title());

  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<String, Vertex> byKeyOrTitle = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  /**
   * An edge between vertices.
   *
   * @param asRead the edge as it would be without the corrections; null where they added it
   */
  record Arc(Vertex parent, Vertex child, Edge edge, @Nullable Edge asRead, List<Correction> corrections) { }

  /** A way from the root to a vertex, which lies in that group of {@link Cycles}. */
  private record Path(Vertex end, int group, double weight) { }

  /** A node whose weight may not yet be known. */
  static final class Vertex {
    private static final int UNSETTLED = -1;

    private final int index;
    private final Thing thing;
    private final int depth;
    private final Node.Status status;
    private final Node.Aspect aspect;
    private final List<Arc> out = new ArrayList<>();
    private int turn = UNSETTLED;
    private double heaviestPath = -1;
    private double weight;

    private Vertex(int index, Thing thing, int depth, Node.Status status, Node.Aspect aspect) {
      this.index = index;
      this.thing = thing;
      this.depth = depth;
      this.status = status;
      this.aspect = aspect;
    }

    Thing thing() {
      return thing;
    }

    int depth() {
      return depth;
    }

    double weight() {
      return weight;
    }

    /** The weight that reaches the node, before its own factor and status. */
    double heaviestPath() {
      return heaviestPath;
    }

    boolean isLeaf() {
      return out.isEmpty();
    }

    boolean expandsWithin(int maxDepth) {
      return status == Node.Status.OK && aspect == Node.Aspect.COMPONENT && depth < maxDepth;
    }

    Node toNode() {
      return thing.toNode(depth, weight, status, aspect);
    }

    private void settle(ToDoubleFunction<Thing> factor) {
      weight = status == Node.Status.OK ? heaviestPath * factor.applyAsDouble(thing) : 0;
    }
  }

  static Node.Aspect aspectOf(Role role) {
    return switch (role) {
      case PART, MATERIAL -> Node.Aspect.COMPONENT;
      case ASSEMBLY -> Node.Aspect.ASSEMBLY;
      case RESEARCH -> Node.Aspect.RESEARCH;
    };
  }

  int size() {
    return vertices.size();
  }

  @Nullable Vertex find(Thing thing) {
    Vertex vertex = byKeyOrTitle.get(thing.key());
    return vertex != null ? vertex : byKeyOrTitle.get(thing.title());
  }

  Vertex add(Thing thing, int depth, Node.Status status, Node.Aspect aspect) {
    Vertex vertex = new Vertex(vertices.size(), thing, depth, status, aspect);
    vertices.add(vertex);
    byKeyOrTitle.put(thing.key(), vertex);
    byKeyOrTitle.put(thing.title(), vertex);
    return vertex;
  }

  /** Adds the arc, unless its ends are joined already. */
  void join(Arc arc) {
    // Component edges come first and merged, so only one of another aspect can repeat a pair.
    if (arc.edge.role().isComponent() || arc.parent.out.stream().noneMatch(other -> other.child.equals(arc.child))) {
      arc.parent.out.add(arc);
      arcs.add(arc);
    }
  }

  /**
   * Gives each component the weight of its heaviest path, by Dijkstra's search within each group of cycles, and then
   * drops the edges that lead back to a node settled earlier. No heaviest path takes one, so the edges that remain give
   * the same weights. Ties go by depth and title, never by the order of links.
   */
  void weighComponents(ToDoubleFunction<Thing> factor) {
    int[] group = groups();
    Queue<Path> paths = new PriorityQueue<>(NEXT_TO_SETTLE);
    Vertex root = vertices.get(0);
    root.heaviestPath = 1;
    int turns = 0;
    for (Path path = new Path(root, group[0], 1); path != null; path = paths.poll()) {
      Vertex vertex = path.end;
      if (vertex.turn != Vertex.UNSETTLED) {
        continue;
      }
      vertex.turn = turns++;
      vertex.settle(factor);
      for (Arc arc : vertex.out) {
        double weight = vertex.weight * arc.edge.share();
        if (arc.child.turn == Vertex.UNSETTLED && weight > arc.child.heaviestPath) {
          arc.child.heaviestPath = weight;
          paths.add(new Path(arc.child, group[arc.child.index], weight));
        }
      }
    }
    drop(arc -> arc.child.turn <= arc.parent.turn);
  }

  /** Weighs the assembly and research nodes, once the components are weighed. On a cycle, their edges give way. */
  void weighOtherAspects(ToDoubleFunction<Thing> factor) {
    int[] group = groups();
    drop(arc -> !arc.edge.role().isComponent() && group[arc.parent.index] == group[arc.child.index]);
    for (Arc arc : arcs) {
      if (!arc.edge.role().isComponent() && aspectOf(arc.edge.role()) == arc.child.aspect) {
        arc.child.heaviestPath = Math.max(arc.child.heaviestPath, arc.parent.weight * arc.edge.share());
        arc.child.settle(factor);
      }
    }
  }

  private int[] groups() {
    int[][] children = new int[vertices.size()][];
    for (Vertex vertex : vertices) {
      children[vertex.index] = new int[vertex.out.size()];
      Arrays.setAll(children[vertex.index], i -> vertex.out.get(i).child.index);
    }
    return Cycles.groups(children);
  }

  private void drop(Predicate<Arc> dropped) {
    if (arcs.removeIf(dropped)) {
      vertices.forEach(vertex -> vertex.out.removeIf(dropped));
    }
  }

  List<Arc> arcs() {
    return arcs;
  }

  List<Edge> edges() {
    return arcs.stream().map(Arc::edge).toList();
  }

  /** The analyses behind the nodes, in the order added. */
  List<Analysis> articles() {
    return vertices.stream().flatMap(vertex -> Stream.ofNullable(vertex.thing.analysis())).toList();
  }

  /** In breadth-first order. */
  List<Node> nodes() {
    return vertices.stream().sorted(Comparator.comparingInt(Vertex::depth)).map(Vertex::toNode).toList();
  }
}
