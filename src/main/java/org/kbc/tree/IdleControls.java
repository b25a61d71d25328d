package org.kbc.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Role;

/**
 * Finds the controls that did nothing to a grown tree, and says why. One overrides file serves many trees, so an
 * override that concerns another tree is passed over.
 */
final class IdleControls {
  private static final String MATCHES_NOTHING = " matches nothing: ";
  private static final String CHANGES_NOTHING = " changes nothing: ";

  private final Rules rules;
  private final Controls controls;
  private final Graph graph;
  private final Map<Correction, Double> removedShares;
  private final Map<Correction, Graph.Arc> arcs = new HashMap<>();

  /** Takes, for each correction that removed a link, the most that the link's share can have been. */
  IdleControls(Rules rules, Controls controls, Graph graph, Map<Correction, Double> removedShares) {
    this.rules = rules;
    this.controls = controls;
    this.graph = graph;
    this.removedShares = removedShares;
    graph.arcs().forEach(arc -> arc.corrections().forEach(correction -> arcs.put(correction, arc)));
  }

  List<String> warnings() {
    Settings settings = rules.settings();
    List<String> warnings = new ArrayList<>();
    settings.excluded().forEach(title ->
        aboutExclusion(title).ifPresent(why -> warnings.add("the exclusion of " + title + why)));
    settings.weights().keySet().forEach(title ->
        aboutWeight(title).ifPresent(why -> warnings.add("the weight of " + title + why)));
    controls.corrections().forEach(edge -> aboutEdge(edge)
        .ifPresent(why -> warnings.add("the override from " + edge.from() + " to " + edge.to() + why)));
    Map<String, KindOverride> standing = new LinkedHashMap<>();
    settings.kindOverrides().forEach(node -> standing.put(controls.thing(node.title()).key(), node));
    standing.values().forEach(node -> whyIdle(node)
        .ifPresent(why -> warnings.add("the override of the kind of " + node.title() + CHANGES_NOTHING + why)));
    return warnings.stream().distinct().toList();
  }

  private Optional<String> aboutExclusion(Title title) {
    Graph.Vertex vertex = graph.find(controls.thing(title));
    if (vertex == null) {
      return Optional.of(" matches nothing in the tree");
    }
    if (vertex.depth() == 0) {
      return Optional.of(" names the root, which always counts");
    }
    Thing thing = vertex.thing();
    Node.Aspect aspect = vertex.toNode().aspect();
    return whyUncounted(thing.toNode(vertex.depth(), 0, rules.status(thing, aspect), aspect))
        .map(why -> CHANGES_NOTHING + why);
  }

  private Optional<String> aboutWeight(Title title) {
    Graph.Vertex vertex = graph.find(controls.thing(title));
    if (vertex == null) {
      return Optional.of(" matches nothing in the tree");
    }
    return whyWeightless(vertex)
        .or(() -> when(vertex.heaviestPath() == 0, "no weight reaches " + vertex.thing().title()))
        .map(why -> CHANGES_NOTHING + why);
  }

  private Optional<String> aboutEdge(Correction correction) {
    Thing from = controls.thing(correction.from());
    Graph.Vertex parent = graph.find(from);
    Graph.Vertex child = graph.find(controls.thing(correction.to()));
    if (parent == null || !parent.expandsWithin(rules.settings().depth())) {
      // A title without a page heads no tree, so it is likely to be misspelt.
      return when(from.status() == Node.Status.MISSING && child != null,
          CHANGES_NOTHING + "the source has no page " + correction.from());
    }
    Graph.Arc arc = arcs.get(correction);
    if (arc != null) {
      return whyIdle(correction, arc).map(why -> CHANGES_NOTHING + why);
    }
    Double removedShare = removedShares.get(correction);
    if (removedShare != null) {
      return child == null || child.weight() == 0 ? Optional.empty()
          : when(child.heaviestPath() >= parent.weight() * removedShare,
              " changes no score: " + weighsAsMuchAnyway(child));
    }
    return Optional.of(MATCHES_NOTHING + whyNoEdge(correction, child != null));
  }

  private Optional<String> whyIdle(Correction correction, Graph.Arc arc) {
    Edge asRead = arc.asRead();
    Graph.Vertex child = arc.child();
    if (asRead == null) {
      return whyUncounted(child.toNode());
    }
    if (asRead.role() != arc.edge().role()) {
      return Optional.empty();
    }
    if (asRead.share() == arc.edge().share() && (correction.share() == null || asRead.shareEstimate() == null)) {
      // A row that sets a kind may well restate the role and the share beside it.
      return when(!controls.kinds().containsKey(new Title(child.thing().title())), correction.share() == null
          ? "its role is " + asRead.role().label() + " already" : "it has that share already");
    }
    double greaterShare = Math.max(asRead.share(), arc.edge().share());
    return whyWeightless(child)
        .or(() -> when(child.heaviestPath() > arc.parent().weight() * greaterShare, weighsAsMuchAnyway(child)));
  }

  private String whyNoEdge(Correction correction, boolean childIsInTree) {
    Role role = correction.roleInPlaceOf(null);
    if (role == null) {
      return "there is no such edge" + (correction.edge() == null ? "; give it a role to add it" : "");
    }
    if (!role.isComponent() && !rules.settings().allAspects()) {
      return "role " + role.label() + " counts only in a tree with all aspects";
    }
    return childIsInTree ? "the edge would close a cycle" : "the tree is full";
  }

  private Optional<String> whyIdle(KindOverride override) {
    Thing thing = controls.thing(override.title());
    if (graph.find(thing) == null) {
      return Optional.empty();
    }
    if (rules.literal()) {
      return Optional.of("method paper ignores kinds");
    }
    Analysis page = thing.analysis();
    if (page == null || thing.isSection()) {
      return Optional.of(thing.note());
    }
    // To confirm a doubtful kind is not idle: it narrows the interval.
    return when(page.kindEstimate().probability(override.kind()) == 1, "it is " + override.kind().label() + " already");
  }

  private static Optional<String> whyWeightless(Graph.Vertex vertex) {
    Node node = vertex.toNode();
    return whyUncounted(node).or(() -> when(node.kv() == 0 && vertex.isLeaf(), node.title() + " cites no works"));
  }

  private static Optional<String> whyUncounted(Node node) {
    return when(node.status() != Node.Status.OK, node.title() + " counts 0 (" + node.note() + ")");
  }

  private static String weighsAsMuchAnyway(Graph.Vertex child) {
    return child.thing().title() + " weighs as much by another path";
  }

  private static Optional<String> when(boolean condition, String text) {
    return condition ? Optional.of(text) : Optional.empty();
  }
}
