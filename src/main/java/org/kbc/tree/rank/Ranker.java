package org.kbc.tree.rank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.kbc.article.Title;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.tree.Grower;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import org.kbc.tree.rank.Ranking.Component;
import org.kbc.tree.rank.Ranking.Scored;

/** Grows the tree of every made thing with the {@link Grower} that grows a single one, so that the scores agree. */
public final class Ranker {
  /** A tree takes too little time to be worth handing to a thread by itself. */
  private static final int TREES_PER_TASK = 256;
  private static final Provenance UNSTATED = new Provenance("", "", false, "", "");
  /** The nodes that are, or may be, physical things of their own. */
  private static final Set<Node.Status> DEPENDED_ON =
      EnumSet.of(Node.Status.OK, Node.Status.BASELINE, Node.Status.MISSING);

  private final CompactGraph graph;
  private final Settings settings;

  private record Tree(Scored root, List<Component> components) { }

  public Ranker(CompactGraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
  }

  public Ranking rank(int threads, Progress progress) {
    List<Title> roots = madeThings();
    Iterator<List<Title>> tasks = IntStream.iterate(0, first -> first < roots.size(), first -> first + TREES_PER_TASK)
        .mapToObj(first -> roots.subList(first, Math.min(roots.size(), first + TREES_PER_TASK))).iterator();
    List<Scored> things = new ArrayList<>();
    Map<String, Component> components = new HashMap<>();
    OrderedParallel.map(tasks, threads, task -> task.stream().map(this::grow).toList(), (List<Tree> trees) -> {
      for (Tree tree : trees) {
        things.add(tree.root);
        tree.components.forEach(component -> components.merge(component.title(), component, Ranker::sum));
      }
      progress.update("Ranking", things.size(), roots.size());
    });
    things.sort(Comparator.comparingLong(Ranker::millionths).reversed().thenComparing(Scored::entity));
    return new Ranking(things, components.values().stream()
        .sorted(Comparator.comparingInt(Component::dependents).reversed().thenComparing(Component::title)).toList());
  }

  /** By the model's kinds, except where the researcher overrode them. */
  private List<Title> madeThings() {
    Map<Title, Kind> overridden = new LinkedHashMap<>();
    for (KindOverride override : settings.kindOverrides()) {
      if (graph.of(override.title(), Scope.LEAF) instanceof Outcome.Analysed page && page.fragment().isEmpty()) {
        overridden.put(page.analysis().title(), override.kind());
      }
    }
    List<Title> made = new ArrayList<>(graph.madeThings());
    made.removeIf(overridden::containsKey);
    overridden.entrySet().stream().filter(entry -> entry.getValue().isMade())
        .forEach(entry -> made.add(entry.getKey()));
    return made;
  }

  private Tree grow(Title title) {
    Watched analyses = new Watched();
    Grower grower = new Grower(analyses, settings, UNSTATED, 1);
    Outcome.Analysed root = (Outcome.Analysed) analyses.of(title, grower.rootScope());
    Result result = grower.grow(root, Progress.NONE);
    List<Component> components = new ArrayList<>();
    for (Node node : result.nodes()) {
      if (node.depth() > 0 && node.aspect() == Node.Aspect.COMPONENT && DEPENDED_ON.contains(node.status())) {
        components.add(new Component(node.title(), node.kind(), 1, node.depth() == 1 ? 1 : 0));
      }
    }
    return new Tree(new Scored(result.entity(), result.score(), result.nodes().size(), root.analysis().kv(),
        Objects.requireNonNull(result.nodes().get(0).kind()), result.complete() && analyses.covered), components);
  }

  /** Scores that differ only by the rounding of their sums are a tie. */
  private static long millionths(Scored thing) {
    return Math.round(thing.score() * 1e6);
  }

  private static Component sum(Component one, Component other) {
    return new Component(one.title(), one.kind(), one.dependents() + other.dependents(), one.direct() + other.direct());
  }

  /** Notices when a tree needs the links of an article that was only ever analysed as a leaf. */
  private final class Watched implements Analyses {
    private boolean covered = true;

    @Override
    public Outcome of(Title title, Scope scope) {
      Outcome outcome = graph.of(title, scope);
      if (outcome instanceof Outcome.Analysed analysed && !analysed.analysis().covers(scope)) {
        covered = false;
      }
      return outcome;
    }
  }
}
