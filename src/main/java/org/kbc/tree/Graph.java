package org.kbc.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.Work;

/** The nodes and edges of a growing tree. The edges never form a cycle, which is what makes weights well defined. */
final class Graph {
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<String, Vertex> byKeyOrTitle = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private int searches;

  private record Arc(Vertex child, Edge edge) { }

  /** A node whose weight is not yet known. */
  static final class Vertex {
    private final Thing thing;
    private final int depth;
    private final Node.Status status;
    private final Node.Aspect aspect;
    private final List<Arc> arcs = new ArrayList<>();
    private int unweighedParents;
    private double weight;
    private int lastSearch;

    private Vertex(Thing thing, int depth, Node.Status status, Node.Aspect aspect) {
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
    Vertex vertex = new Vertex(thing, depth, status, aspect);
    vertices.add(vertex);
    byKeyOrTitle.put(thing.key(), vertex);
    byKeyOrTitle.put(thing.title(), vertex);
    return vertex;
  }

  /** Adds the edge, and says so, unless the two are joined already or it would close a cycle. */
  boolean join(Vertex parent, Vertex child, Edge edge) {
    // Component edges come first and merged, so only one of another aspect can repeat a pair.
    boolean repeated = !edge.role().isComponent() && parent.arcs.stream().anyMatch(arc -> arc.child.equals(child));
    if (repeated || reaches(child, parent)) {
      return false;
    }
    parent.arcs.add(new Arc(child, edge));
    child.unweighedParents++;
    edges.add(edge);
    return true;
  }

  private boolean reaches(Vertex start, Vertex goal) {
    int search = ++searches;
    Deque<Vertex> open = new ArrayDeque<>();
    for (Vertex vertex = start; vertex != null; vertex = open.poll()) {
      if (vertex.equals(goal)) {
        return true;
      }
      for (Arc arc : vertex.arcs) {
        if (arc.child.lastSearch != search) {
          arc.child.lastSearch = search;
          open.push(arc.child);
        }
      }
    }
    return false;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Ends growth: weighs each node after all its parents, and gives the nodes in breadth-first order. */
  List<Node> weigh(ToDoubleFunction<Thing> factor) {
    Vertex root = vertices.get(0);
    root.weight = 1;
    Deque<Vertex> ready = new ArrayDeque<>();
    for (Vertex vertex = root; vertex != null; vertex = ready.poll()) {
      vertex.weight = vertex.status == Node.Status.OK ? vertex.weight * factor.applyAsDouble(vertex.thing) : 0;
      for (Arc arc : vertex.arcs) {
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
