package org.kbc.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;

/** The growing of one tree: components level by level, then the other aspects, so that those never move the score. */
final class Growth {
  private final Settings settings;
  private final Rules rules;
  private final Lookups lookups;
  private final Outcome.Analysed root;
  private final Things things;
  private final Controls controls;
  private final Graph graph = new Graph();
  private final Map<Correction, Double> removedShares = new HashMap<>();
  private boolean cut;

  /** One sweep over some parents, for either their components or their assembly and research. */
  private record Pass(boolean components, Scope scope, String task) {
    boolean takes(@Nullable Role role) {
      return role != null && role.isComponent() == components;
    }
  }

  /** A link to follow. It is {@code added} where an override made it up. */
  private record Lead(Graph.Vertex parent, Branches branches, Verdict link, boolean added) { }

  Growth(Settings settings, Lookups lookups, Outcome.Analysed root) {
    this.settings = settings;
    this.rules = new Rules(settings);
    this.lookups = lookups;
    this.things = new Things(rules);
    lookups.keep(root.analysis().title(), root);
    this.controls = new Controls(settings, lookups, things);
    lookups.overrideKinds(controls.kinds());
    this.root = new Outcome.Analysed(
        ((Outcome.Analysed) Objects.requireNonNull(lookups.answer(root.analysis().title()))).analysis(),
        root.fragment());
  }

  Result result(Provenance provenance) {
    grow();
    List<Node> nodes = graph.nodes();
    List<String> gaps = new ArrayList<>(Warnings.aboutGaps(nodes, cut));
    gaps.addAll(controls.unresolved(graph));
    List<String> warnings = new ArrayList<>(gaps);
    List<Analysis> articles = graph.articles();
    Warnings.aboutLackingText(articles).ifPresent(warnings::add);
    boolean complete = gaps.isEmpty() && articles.stream().noneMatch(page -> page.transclusions().hasUnavailable());
    warnings.addAll(Warnings.aboutRoot(root, rules));
    if (!controls.isEmpty()) {
      warnings.addAll(new IdleControls(rules, controls, graph, removedShares).warnings());
    }
    Result tree = new Result(root.analysis().title().text(), complete, controls.asApplied(graph), provenance,
        nodes, graph.edges(), warnings);
    Warnings.aboutCoverage(tree.coverage()).ifPresent(warnings::add);
    return new Result(tree.entity(), tree.complete(), tree.settings(), provenance, nodes, tree.edges(), warnings);
  }

  private void grow() {
    Thing rootThing = Thing.article(root.analysis());
    things.meet(rootThing);
    List<Graph.Vertex> level = List.of(graph.add(rootThing, 0, Node.Status.OK, Node.Aspect.COMPONENT));
    List<Graph.Vertex> expanded = new ArrayList<>();
    for (int depth = 1; depth <= settings.depth() && !level.isEmpty() && !cut; depth++) {
      expanded.addAll(level);
      level = expand(level, new Pass(true, rules.scopeAt(depth), "Level " + depth + " of " + settings.depth()));
    }
    graph.weighComponents(controls::factor);
    if (settings.allAspects() && !cut) {
      expand(expanded, new Pass(false, Scope.LEAF, "Assembly and research"));
      graph.weighOtherAspects(controls::factor);
    }
  }

  /** Adds the parents' children and edges, and gives the new nodes that are to be expanded in turn. */
  private List<Graph.Vertex> expand(List<Graph.Vertex> parents, Pass pass) {
    List<Branches> branches = new ArrayList<>();
    List<Lead> leads = new ArrayList<>();
    for (Graph.Vertex parent : parents) {
      Branches ofParent = new Branches(parent, rules);
      branches.add(ofParent);
      addLeads(parent, ofParent, pass, leads);
    }
    List<Graph.Vertex> born = new ArrayList<>();
    for (int next = 0; next < leads.size(); ) {
      List<Lead> rest = leads.subList(next, leads.size());
      List<Lead> batch = cut ? rest : rest.subList(0, lookUpWhatFits(rest, pass));
      batch.forEach(lead -> meet(lead, pass));
      batch.forEach(lead -> follow(lead, pass, born));
      next += batch.size();
    }
    branches.forEach(ofParent -> ofParent.addTo(graph));
    return born.stream().filter(vertex -> vertex.expandsWithin(settings.depth())).toList();
  }

  private void addLeads(Graph.Vertex parent, Branches branches, Pass pass, List<Lead> leads) {
    Collection<Correction> corrections = controls.correctionsFrom(parent.thing());
    for (Verdict link : article(parent).links()) {
      if (link.role() == null || link.target().text().equals(parent.thing().title())) {
        continue;
      }
      Thing known = corrections.isEmpty() ? null : known(link);
      if (pass.takes(link.role()) || (known != null && pass.takes(role(parent, link, known)))) {
        leads.add(new Lead(parent, branches, link, false));
      }
    }
    for (Correction correction : corrections) {
      Role role = correction.roleInPlaceOf(null);
      if (pass.takes(role)) {
        Verdict link = new Verdict(correction.to(), "", List.of(), 0, role, 1, "overridden", List.of(), 0);
        leads.add(new Lead(parent, branches, link, true));
      }
    }
  }

  /**
   * Asks for as many titles as the tree has room for, and one more to learn whether it is cut. Gives the number of
   * leads that this covers.
   */
  private int lookUpWhatFits(List<Lead> leads, Pass pass) {
    int room = settings.maxNodes() - graph.size();
    Map<Title, Scope> questions = new LinkedHashMap<>();
    int covered = 0;
    while (covered < leads.size() && questions.size() <= room) {
      Lead lead = leads.get(covered++);
      Scope scope = mayExpand(lead, pass) ? pass.scope() : Scope.LEAF;
      if (lookups.lacks(lead.link().target(), scope)) {
        questions.merge(lead.link().target(), scope, (first, second) -> first == Scope.LEAF ? second : first);
      }
    }
    lookups.ask(questions, pass.task());
    return covered;
  }

  private boolean mayExpand(Lead lead, Pass pass) {
    Thing known = known(lead.link());
    if (known == null) {
      return !things.wantsOnlySection(lead.link());
    }
    return !known.isSection() && graph.find(known) == null && !controls.excludes(known)
        && pass.takes(role(lead.parent(), lead.link(), known));
  }

  private void meet(Lead lead, Pass pass) {
    Thing thing = known(lead.link());
    if (thing != null && pass.takes(role(lead.parent(), lead.link(), thing))) {
      things.meet(thing);
    }
  }

  private void follow(Lead lead, Pass pass, List<Graph.Vertex> born) {
    Graph.Vertex parent = lead.parent();
    Thing asLinked = known(lead.link());
    if (asLinked == null) {
      // The tree was cut before this link was looked up, but it is no less an alternative.
      lead.branches().offer(lead.link(), lead.link().target().text());
      return;
    }
    Thing thing = things.orSynonym(asLinked, article(parent));
    if (thing.key().equals(parent.thing().key())) {
      return;
    }
    lead.branches().offer(lead.link(), thing.key());
    Correction correction = controls.correction(parent.thing(), thing);
    if (correction == null) {
      correction = controls.correction(parent.thing(), asLinked);
    }
    Role role = correction == null ? lead.link().role() : correction.roleInPlaceOf(lead.link().role());
    if (role != null && pass.takes(role)) {
      Graph.Vertex child = findOrAdd(thing, parent.depth() + 1, Graph.aspectOf(role), born);
      if (child != null) {
        lead.branches().add(child, new Branches.Branch(lead.link(), role, lead.added(), correction));
      }
    } else if (correction != null) {
      ShareEstimate estimate = rules.usesShares() ? lead.link().share() : null;
      removedShares.merge(correction, estimate == null ? 1 : estimate.expected(), Math::max);
    }
  }

  /** The thing's node, or null where it has none and the tree is full. */
  private Graph.@Nullable Vertex findOrAdd(Thing thing, int depth, Node.Aspect aspect, List<Graph.Vertex> born) {
    Graph.Vertex vertex = graph.find(thing);
    if (vertex != null) {
      return vertex;
    }
    if (graph.size() >= settings.maxNodes()) {
      cut = true;
      return null;
    }
    Node.Status status = controls.excludes(thing) ? Node.Status.EXCLUDED : rules.status(thing, aspect);
    vertex = graph.add(thing, depth, status, aspect);
    born.add(vertex);
    return vertex;
  }

  /** The thing that the link leads to, if it has been looked up. */
  private @Nullable Thing known(Verdict link) {
    Outcome outcome = lookups.answer(link.target());
    return outcome == null ? null : things.of(link, outcome);
  }

  private @Nullable Role role(Graph.Vertex parent, Verdict link, Thing child) {
    Correction correction = controls.correction(parent.thing(), child);
    return correction == null ? link.role() : correction.roleInPlaceOf(link.role());
  }

  private static Analysis article(Graph.Vertex expanded) {
    return Objects.requireNonNull(expanded.thing().analysis());
  }
}
