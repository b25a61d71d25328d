package org.kbc.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Evidence;
import org.kbc.component.Role;
import org.kbc.component.Verdict;

/** Turns one parent's links into edges: one for each child, with its share among alternatives. */
final class Branches {
  private final Graph.Vertex parent;
  private final Map<Integer, Set<String>> alternatives = new HashMap<>();
  private final Map<Graph.Vertex, List<Branch>> byChild = new LinkedHashMap<>();

  /**
   * A link that reached a node.
   *
   * @param added whether an override made it up, so that the article says nothing of its share
   */
  record Branch(Verdict link, Role role, boolean added, @Nullable EdgeOverride override) { }

  Branches(Graph.Vertex parent) {
    this.parent = parent;
  }

  /** Counts the thing among the link's alternatives, whether or not it gets an edge. */
  void offer(Verdict link, String thingKey) {
    if (link.alternatives() != 0) {
      alternatives.computeIfAbsent(link.alternatives(), group -> new HashSet<>()).add(thingKey);
    }
  }

  void add(Graph.Vertex child, Branch branch) {
    byChild.computeIfAbsent(child, key -> new ArrayList<>()).add(branch);
  }

  void addTo(Graph graph) {
    byChild.forEach((child, branches) -> {
      List<EdgeOverride> overrides = new ArrayList<>(0);
      for (Branch branch : branches) {
        if (branch.override() != null) {
          overrides.add(branch.override());
        }
      }
      graph.join(parent, child, merge(child, branches, !overrides.isEmpty()), overrides);
    });
  }

  private Edge merge(Graph.Vertex child, List<Branch> branches, boolean overridden) {
    branches.sort(Comparator.comparingDouble(branch -> -branch.link().confidence()));
    Branch surest = branches.get(0);
    double share = 0;
    for (Branch branch : branches) {
      share = Math.max(share, branch.added() ? 0 : share(branch.link()));
    }
    List<Evidence> evidence = branches.size() == 1 ? surest.link().evidence()
        : branches.stream().flatMap(branch -> branch.link().evidence().stream()).distinct().toList();
    return new Edge(parent.thing().title(), child.thing().title(), surest.role(), surest.link().confidence(),
        share == 0 ? 1 : share, overridden, evidence);
  }

  private double share(Verdict link) {
    Set<String> group = alternatives.get(link.alternatives());
    return group == null ? 1 : 1.0 / group.size();
  }
}
