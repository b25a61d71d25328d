package org.kbc.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Role;
import org.kbc.component.Scope;

/** The researcher's exclusions, weights and overrides, matched to things through redirects. */
final class Controls {
  private final Settings settings;
  private final Map<Title, Thing> named = new LinkedHashMap<>();
  private final Set<String> excluded = new HashSet<>();
  private final Map<String, Double> factors = new HashMap<>();
  /** By the key of the parent, then of the child. */
  private final Map<String, Map<String, EdgeOverride>> overrides = new LinkedHashMap<>();
  private final Set<EdgeOverride> removals = new HashSet<>();

  /** Looks up every title that a control names. */
  Controls(Settings settings, Lookups lookups, Things things) {
    this.settings = settings;
    Set<Title> titles = new LinkedHashSet<>(settings.excluded());
    titles.addAll(settings.weights().keySet());
    settings.overrides().forEach(override -> Collections.addAll(titles, override.from(), override.to()));
    Map<Title, Scope> questions = new LinkedHashMap<>();
    titles.stream().filter(title -> lookups.lacks(title, Scope.LEAF))
        .forEach(title -> questions.put(title, Scope.LEAF));
    lookups.ask(questions, "Matching controls");
    titles.forEach(title -> named.put(title, things.of(title, Objects.requireNonNull(lookups.answer(title)))));

    settings.excluded().forEach(title -> excluded.add(thing(title).key()));
    settings.weights().forEach(this::addFactor);
    for (EdgeOverride override : settings.overrides()) {
      overrides.computeIfAbsent(thing(override.from()).key(), key -> new LinkedHashMap<>())
          .put(thing(override.to()).key(), override);
    }
  }

  private void addFactor(Title title, double factor) {
    Double earlier = factors.put(thing(title).key(), factor);
    if (earlier != null && Double.compare(earlier, factor) != 0) {
      throw new BadInputException("--weight gives " + thing(title).title() + " both " + earlier + " and " + factor
          + " under two of its names; keep one");
    }
  }

  boolean excludes(Thing thing) {
    return excluded.contains(thing.key());
  }

  double factor(Thing thing) {
    return factors.getOrDefault(thing.key(), 1.0);
  }

  Collection<EdgeOverride> overridesFrom(Thing parent) {
    return overrides.getOrDefault(parent.key(), Map.of()).values();
  }

  @Nullable EdgeOverride override(Thing parent, Thing child) {
    return overrides.getOrDefault(parent.key(), Map.of()).get(child.key());
  }

  /** Notes that the override took an edge away. */
  void noteRemoval(EdgeOverride override) {
    removals.add(override);
  }

  /** The settings, with each control under the title that its node bears. */
  Settings asApplied(Graph graph) {
    if (named.isEmpty()) {
      return settings;
    }
    UnaryOperator<Title> nodeTitle = title -> {
      Graph.Vertex vertex = graph.find(thing(title));
      return new Title((vertex == null ? thing(title) : vertex.thing()).title());
    };
    Map<Title, Double> weights = new HashMap<>();
    settings.weights().forEach((title, factor) -> weights.put(nodeTitle.apply(title), factor));
    return new Settings(settings.analysis(), settings.depth(), settings.baseline(), settings.allAspects(),
        settings.maxNodes(), settings.excluded().stream().map(nodeTitle).distinct().toList(), weights,
        settings.overrides().stream()
            .map(edge -> new EdgeOverride(nodeTitle.apply(edge.from()), nodeTitle.apply(edge.to()), edge.role()))
            .toList());
  }

  /** A line for each control that did nothing. */
  List<String> idle(Graph graph) {
    if (named.isEmpty()) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (Title title : new LinkedHashSet<>(settings.excluded())) {
      Graph.Vertex vertex = graph.find(thing(title));
      if (vertex == null) {
        warnings.add("--exclude " + title + " matches nothing in the tree");
      } else if (vertex.depth() == 0) {
        warnings.add("--exclude " + title + " names the root, which always counts");
      }
    }
    settings.weights().keySet().stream().filter(title -> graph.find(thing(title)) == null)
        .forEach(title -> warnings.add("--weight " + title + " matches nothing in the tree"));
    Set<EdgeOverride> shaping = graph.overrides();
    overrides.values().stream().flatMap(byChild -> byChild.values().stream())
        .filter(override -> !removals.contains(override) && !shaping.contains(override))
        .forEach(override -> warnings.add("the override from " + override.from() + " to " + override.to()
            + " matches nothing: " + whyIdle(override, graph)));
    return warnings;
  }

  /** A line for each title that may be another name of a node, had it been possible to look it up. */
  List<String> unresolved(Graph graph) {
    return named.values().stream().filter(thing -> thing.status() == Node.Status.FAILED && graph.find(thing) == null)
        .map(thing -> "a control names " + thing.title() + ", which could not be looked up: " + thing.note()).toList();
  }

  private String whyIdle(EdgeOverride override, Graph graph) {
    Graph.Vertex parent = graph.find(thing(override.from()));
    if (parent == null) {
      return override.from() + " is not in the tree";
    }
    if (!parent.expandsWithin(settings.depth())) {
      return override.from() + " is not expanded";
    }
    Role role = override.role();
    if (role == null) {
      return "there is no such edge";
    }
    if (!role.isComponent() && !settings.allAspects()) {
      return "role " + role.label() + " needs --aspects all";
    }
    return graph.find(thing(override.to())) == null ? "the tree is full" : "the edge would close a cycle";
  }

  private Thing thing(Title title) {
    return Objects.requireNonNull(named.get(title));
  }
}
