package org.kbc.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.Work;

/** The nodes and edges of a growing tree. It ends up without cycles, which makes weights well defined. */
final class Graph {
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<String, Vertex> byKeyOrTitle = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  private record Arc(Vertex parent, Vertex child, Edge edge, List<EdgeOverride> overrides) { }

  /** A node whose weight is not yet known. */
  static final class Vertex {
    private final int index;
    private final Thing thing;
    private final int depth;
    private final Node.Status status;
    private final Node.Aspect aspect;
    private final List<Arc> out = new ArrayList<>();
    private int unweighedParents;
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

    boolean expandsWithin(int maxDepth) {
      return status == Node.Status.OK && aspect == Node.Aspect.COMPONENT && depth < maxDepth;
    }

    private Node toNode() {
      Analysis page = thing.analysis();
      if (page == null) {
        return new Node(thing.title(), depth, 0, weight, null, status, aspect, note(), 0, "", List.of());
      }
      List<Work> works = thing.isSection() ? List.of() : page.works();
      return new Node(thing.title(), depth, works.size(), weight, thing.isSection() ? null : page.kind(), status,
          aspect, note(), page.revision(), page.url(), works);
    }

    private String note() {
      return switch (status) {
        case BASELINE -> Objects.requireNonNull(thing.analysis()).kind() == Kind.NATURAL
            ? "nature provides it" : "made before industry";
        case OTHER -> "not a physical thing";
        case EXCLUDED -> "excluded by the researcher";
        default -> thing.note();
      };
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

  /** Adds an edge that these overrides shaped, unless the two are joined already. */
  void join(Vertex parent, Vertex child, Edge edge, List<EdgeOverride> overrides) {
    // Component edges come first and merged, so only one of another aspect can repeat a pair.
    if (edge.role().isComponent() || parent.out.stream().noneMatch(arc -> arc.child.equals(child))) {
      Arc arc = new Arc(parent, child, edge, overrides);
      parent.out.add(arc);
      arcs.add(arc);
    }
  }

  /**
   * Drops the edges on cycles that lead back to an earlier node. Once assembly and research edges are added, it is
   * they that give way. Neither sort has brought in a node.
   */
  void breakCycles() {
    if (arcs.stream().noneMatch(arc -> leadsBack(arc) && !arc.child.out.isEmpty())) {
      return;
    }
    int[] group = Cycles.groups(vertices.stream()
        .map(vertex -> vertex.out.stream().mapToInt(arc -> arc.child.index).toArray()).toArray(int[][]::new));
    boolean onlyComponents = arcs.stream().allMatch(arc -> arc.edge.role().isComponent());
    Predicate<Arc> dropped = arc -> group[arc.parent.index] == group[arc.child.index]
        && (onlyComponents ? leadsBack(arc) : !arc.edge.role().isComponent());
    arcs.removeIf(dropped);
    vertices.forEach(vertex -> vertex.out.removeIf(dropped));
  }

  private static boolean leadsBack(Arc arc) {
    return arc.child.index <= arc.parent.index;
  }

  List<Edge> edges() {
    return arcs.stream().map(Arc::edge).toList();
  }

  /** The overrides that added or re-labelled an edge. */
  Set<EdgeOverride> overrides() {
    return arcs.stream().flatMap(arc -> arc.overrides.stream()).collect(Collectors.toSet());
  }

  /** Ends growth: weighs each node after all its parents, and gives the nodes in breadth-first order. */
  List<Node> weigh(ToDoubleFunction<Thing> factor) {
    arcs.forEach(arc -> arc.child.unweighedParents++);
    Vertex root = vertices.get(0);
    root.weight = 1;
    Deque<Vertex> ready = new ArrayDeque<>();
    for (Vertex vertex = root; vertex != null; vertex = ready.poll()) {
      vertex.weight = vertex.status == Node.Status.OK ? vertex.weight * factor.applyAsDouble(vertex.thing) : 0;
      for (Arc arc : vertex.out) {
        if (aspectOf(arc.edge.role()) == arc.child.aspect) {
          arc.child.weight = Math.max(arc.child.weight, vertex.weight * arc.edge.share());
        }
        if (--arc.child.unweighedParents == 0) {
          ready.add(arc.child);
        }
      }
    }
    return vertices.stream().sorted(Comparator.comparingInt(Vertex::depth)).map(Vertex::toNode).toList();
  }
}
