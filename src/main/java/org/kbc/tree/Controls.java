package org.kbc.tree;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Kind;
import org.kbc.component.Scope;

/** The researcher's exclusions, weights and overrides, matched to things through redirects. */
final class Controls {
  private final Settings settings;
  private final Map<Title, Thing> named = new LinkedHashMap<>();
  private final Set<String> excluded = new HashSet<>();
  private final Map<String, Double> factors = new HashMap<>();
  /** By the key of the parent, then of the child. */
  private final Map<String, Map<String, Correction>> corrections = new LinkedHashMap<>();
  private final Map<Title, Kind> kinds = new LinkedHashMap<>();

  /** Looks up every title that a control names. */
  Controls(Settings settings, Lookups lookups, Things things) {
    this.settings = settings;
    List<Title> titles = settings.controlledTitles();
    Map<Title, Scope> questions = new LinkedHashMap<>();
    titles.stream().filter(title -> lookups.lacks(title, Scope.LEAF))
        .forEach(title -> questions.put(title, Scope.LEAF));
    lookups.ask(questions, "Matching controls");
    titles.forEach(title -> named.put(title, things.of(title, Objects.requireNonNull(lookups.answer(title)))));

    settings.excluded().forEach(title -> excluded.add(thing(title).key()));
    settings.weights().forEach(this::addFactor);
    settings.overrides().forEach(override -> add(Correction.of(override)));
    settings.shareOverrides().forEach(override -> add(Correction.of(override)));
    settings.kindOverrides().stream().filter(override -> thing(override.title()).status() == Node.Status.OK)
        .forEach(override -> kinds.put(new Title(thing(override.title()).title()), override.kind()));
  }

  private void addFactor(Title title, double factor) {
    Double earlier = factors.put(thing(title).key(), factor);
    if (earlier != null && Double.compare(earlier, factor) != 0) {
      throw new BadInputException("the weights give " + thing(title).title() + " both " + earlier + " and " + factor
          + " under two of its names; keep one");
    }
  }

  private void add(Correction correction) {
    corrections.computeIfAbsent(thing(correction.from()).key(), key -> new LinkedHashMap<>())
        .merge(thing(correction.to()).key(), correction, Correction::then);
  }

  boolean isEmpty() {
    return named.isEmpty();
  }

  /** What a title in the settings leads to, with the kind that the model gave it. */
  Thing thing(Title title) {
    return Objects.requireNonNull(named.get(title));
  }

  boolean excludes(Thing thing) {
    return excluded.contains(thing.key());
  }

  double factor(Thing thing) {
    return factors.getOrDefault(thing.key(), 1.0);
  }

  /** The overridden kinds, by canonical title. */
  Map<Title, Kind> kinds() {
    return kinds;
  }

  List<Correction> corrections() {
    return corrections.values().stream().flatMap(byChild -> byChild.values().stream()).toList();
  }

  Collection<Correction> correctionsFrom(Thing parent) {
    return corrections.getOrDefault(parent.key(), Map.of()).values();
  }

  @Nullable Correction correction(Thing parent, Thing child) {
    return corrections.getOrDefault(parent.key(), Map.of()).get(child.key());
  }

  /** The settings, with each control under the title that its node bears. */
  Settings asApplied(Graph graph) {
    if (isEmpty()) {
      return settings;
    }
    UnaryOperator<Title> shown = title -> {
      Graph.Vertex vertex = graph.find(thing(title));
      return new Title((vertex == null ? thing(title) : vertex.thing()).title());
    };
    Map<Title, Double> weights = new HashMap<>();
    settings.weights().forEach((title, factor) -> weights.put(shown.apply(title), factor));
    return new Settings(settings.analysis(), settings.depth(), settings.baseline(), settings.allAspects(),
        settings.maxNodes(), settings.excluded().stream().map(shown).distinct().toList(), weights,
        settings.overrides().stream()
            .map(edge -> new EdgeOverride(shown.apply(edge.from()), shown.apply(edge.to()), edge.role())).toList(),
        settings.shares(),
        settings.shareOverrides().stream()
            .map(edge -> new ShareOverride(shown.apply(edge.from()), shown.apply(edge.to()), edge.share())).toList(),
        settings.kindOverrides().stream()
            .map(node -> new KindOverride(shown.apply(node.title()), node.kind())).toList());
  }

  /** A line for each title that may be another name of a node, had it been possible to look it up. */
  List<String> unresolved(Graph graph) {
    return named.values().stream().filter(thing -> thing.status() == Node.Status.FAILED && graph.find(thing) == null)
        .map(thing -> "a control names " + thing.title() + ", which could not be looked up: " + thing.note()).toList();
  }
}
