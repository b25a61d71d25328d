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
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;

/** Turns one parent's links into edges: one for each child, with its share. */
final class Branches {
  /** Equal shares are told apart by their probabilities, so that the order of links never decides. */
  private static final Comparator<Share> SMALLEST_FIRST = Comparator.comparingDouble(Share::value).thenComparing(
      Share::estimate, Comparator.nullsLast(Comparator.comparingDouble(ShareEstimate::always)
          .thenComparingDouble(ShareEstimate::often).thenComparingDouble(ShareEstimate::rarely)));

  private final Graph.Vertex parent;
  private final Rules rules;
  private final Map<Integer, Set<String>> alternatives = new HashMap<>();
  private final Map<Graph.Vertex, List<Branch>> byChild = new LinkedHashMap<>();

  /**
   * A link that reached a node.
   *
   * @param added whether an override made it up, so that the article says nothing of its share
   */
  record Branch(Verdict link, Role role, boolean added, @Nullable Correction correction) { }

  private record Share(double value, @Nullable ShareEstimate estimate) {
    static final Share FULL = new Share(1, null);
  }

  Branches(Graph.Vertex parent, Rules rules) {
    this.parent = parent;
    this.rules = rules;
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
    byChild.forEach((child, branches) -> graph.join(arc(child, branches)));
  }

  private Graph.Arc arc(Graph.Vertex child, List<Branch> branches) {
    branches.sort(Comparator.comparingDouble(branch -> -branch.link().confidence()));
    List<Correction> corrections = new ArrayList<>(0);
    List<Branch> read = new ArrayList<>(branches.size());
    for (Branch branch : branches) {
      if (branch.correction() != null) {
        corrections.add(branch.correction());
      }
      if (!branch.added()) {
        read.add(branch);
      }
    }
    Share share = greatestShare(read);
    if (corrections.isEmpty()) {
      Edge edge = edge(child, branches, branches.get(0).role(), share, false);
      return new Graph.Arc(parent, child, edge, edge, corrections);
    }
    Role roleAsRead = read.isEmpty() ? null : read.get(0).link().role();
    Edge asRead = roleAsRead == null ? null : edge(child, read, roleAsRead, share, false);
    for (Correction correction : corrections) {
      share = correction.share() == null ? share : new Share(correction.share(), null);
    }
    Edge edge = edge(child, branches, branches.get(0).role(), share, true);
    return new Graph.Arc(parent, child, edge, asRead, corrections);
  }

  private Edge edge(Graph.Vertex child, List<Branch> surestFirst, Role role, Share share, boolean overridden) {
    Verdict surest = surestFirst.get(0).link();
    List<Evidence> evidence = surestFirst.size() == 1 ? surest.evidence()
        : surestFirst.stream().flatMap(branch -> branch.link().evidence().stream()).distinct().toList();
    return new Edge(parent.thing().title(), child.thing().title(), role, surest.confidence(), share.value, overridden,
        evidence, share.estimate);
  }

  private Share greatestShare(List<Branch> branches) {
    Share greatest = null;
    for (Branch branch : branches) {
      Share share = share(branch);
      greatest = greatest == null || SMALLEST_FIRST.compare(share, greatest) > 0 ? share : greatest;
    }
    return greatest == null ? Share.FULL : greatest;
  }

  private Share share(Branch branch) {
    if (!rules.usesShares() || !branch.role().isComponent()) {
      return Share.FULL;
    }
    ShareEstimate estimate = branch.link().share();
    if (estimate != null) {
      return new Share(estimate.expected(), estimate);
    }
    Set<String> group = alternatives.get(branch.link().alternatives());
    return group == null ? Share.FULL : new Share(1.0 / group.size(), null);
  }
}
