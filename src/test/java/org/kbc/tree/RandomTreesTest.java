package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.kbc.article.Title;
import org.kbc.component.Analyses;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;

/** Properties of trees from seeded random wikis that are full of cycles, redirects, sections and alternatives. */
class RandomTreesTest {
  private static final int SEEDS = 150;
  private static final int PAGES = 25;

  private static FakeWiki wiki(int seed, boolean cyclic) {
    return wiki(seed, cyclic, links -> { });
  }

  private static FakeWiki wiki(int seed, boolean cyclic, Consumer<List<Verdict>> reorder) {
    Random random = new Random(seed);
    FakeWiki wiki = new FakeWiki();
    for (int page = 0; page < PAGES; page++) {
      List<Verdict> links = new ArrayList<>();
      for (int count = 2 + random.nextInt(6); count > 0; count--) {
        int target = cyclic ? random.nextInt(PAGES + 3) : page + 1 + random.nextInt(8);
        String spelling = List.of("Page ", "Page ", "Page ", "Alias ", "Nook ").get(random.nextInt(5)) + target;
        Role role = random.nextInt(4) == 0 ? Role.values()[random.nextInt(4)] : Role.PART;
        Verdict link = FakeWiki.link(spelling, role, random.nextDouble(), role.isComponent() ? random.nextInt(3) : 0);
        double always = random.nextInt(5) / 4.0;
        links.add(seed % 2 == 0 ? link
            : FakeWiki.withShare(link, new ShareEstimate(always, 0, 0, 1 - always, List.of())));
      }
      reorder.accept(links);
      Kind kind = random.nextInt(4) == 0 ? Kind.values()[random.nextInt(4)] : Kind.INDUSTRIAL;
      wiki.page("Page " + page, kind, 1 + random.nextInt(30), links.toArray(Verdict[]::new))
          .redirect("Alias " + page, "Page " + page).redirect("Nook " + page, "Page " + page + "#Corner");
    }
    return wiki;
  }

  private static Run run(Analyses wiki) {
    return new Run(wiki).depth(3).weight("Alias 3", 3).weight("Page 5", 0.25).exclude("Page 7");
  }

  /** The score by the rule in docs/trees.md, from nothing but the result. */
  private static double documentedScore(Result result, List<Edge> edges) {
    Map<String, Integer> extraSteps = new HashMap<>();
    Map<String, Integer> stepsOverAll = walk(result, result.edges(), (title, steps) -> true);
    result.nodes()
        .forEach(node -> extraSteps.put(node.title(), stepsOverAll.getOrDefault(node.title(), 0) - node.depth()));
    BiPredicate<String, Integer> leaves = (title, steps) -> steps - extraSteps.get(title) < result.settings().depth();
    Map<String, Integer> reached = walk(result, edges, leaves);
    List<Edge> walked = edges.stream().filter(edge -> edge.role().isComponent() && reached.containsKey(edge.from())
        && leaves.test(edge.from(), reached.get(edge.from()))).toList();
    return result.nodes().stream().mapToDouble(node -> node.kv() * documentedWeight(node.title(), result, walked))
        .sum();
  }

  /** The steps that a breadth-first walk takes to each component. */
  private static Map<String, Integer> walk(Result result, List<Edge> edges, BiPredicate<String, Integer> leaves) {
    Map<String, Integer> steps = new HashMap<>(Map.of(result.entity(), 0));
    for (int step = 0; steps.containsValue(step); step++) {
      for (Edge edge : edges) {
        if (edge.role().isComponent() && steps.getOrDefault(edge.from(), -1) == step
            && leaves.test(edge.from(), step)) {
          steps.putIfAbsent(edge.to(), step + 1);
        }
      }
    }
    return steps;
  }

  private static double documentedWeight(String title, Result result, List<Edge> edges) {
    double factor = result.settings().weights().getOrDefault(Title.of(title), 1.0);
    if (title.equals(result.entity())) {
      return factor;
    }
    if (result.nodes().stream().anyMatch(node -> node.title().equals(title) && node.status() != Node.Status.OK)) {
      return 0;
    }
    return factor * edges.stream().filter(edge -> edge.to().equals(title))
        .mapToDouble(edge -> documentedWeight(edge.from(), result, edges) * edge.share()).max().orElse(0);
  }

  @Test
  void theScoreFollowsFromTheResultByTheDocumentedRule() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Result result = run(wiki(seed, true)).allAspects().grow("Page 0");

      assertThat(result.nodes()).extracting(Node::title).doesNotHaveDuplicates();
      assertThat(result.edges()).extracting(edge -> edge.from() + ">" + edge.to()).doesNotHaveDuplicates();
      assertThat(result.score()).as("seed %d", seed).isCloseTo(documentedScore(result, result.edges()), within(1e-9));
    }
  }

  @Test
  void eachWeightIsThatOfTheHeaviestPathBeforeAnyEdgeIsDropped() {
    for (int seed = 0; seed < SEEDS; seed++) {
      FakeWiki wiki = wiki(seed, true);
      Result result = wiki.run().depth(4).grow("Page 0");
      // A tree of one level has no cycle, and so holds all the edges of its root.
      List<Edge> allEdges = result.nodes().stream().filter(node -> node.status() == Node.Status.OK && node.depth() < 4)
          .flatMap(node -> wiki.run().depth(1).grow(node.title()).edges().stream()).toList();
      Map<String, Double> heaviest = new HashMap<>(Map.of("Page 0", 1.0));
      for (int round = 0; round < PAGES; round++) {
        allEdges.forEach(edge ->
            heaviest.merge(edge.to(), heaviest.getOrDefault(edge.from(), 0.0) * edge.share(), Math::max));
      }

      assertThat(result.nodes()).as("seed %d", seed).filteredOn(node -> node.status() == Node.Status.OK)
          .allSatisfy(node -> assertThat(node.weight()).isEqualTo(heaviest.get(node.title())));
    }
  }

  @Test
  void theOrderOfLinksDecidesNeitherScoreNorIntervalNorCoverage() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Result result = run(wiki(seed, true)).grow("Page 0");
      Result reversed = run(wiki(seed, true, Collections::reverse)).grow("Page 0");

      assertThat(List.of(reversed.score(), reversed.interval(), reversed.coverage())).as("seed %d", seed)
          .isEqualTo(List.of(result.score(), result.interval(), result.coverage()));
    }
  }

  @Test
  void removingAnEdgeByOverrideGivesTheScoreThatTheDocumentedRuleForetells() {
    for (int seed = 0; seed < SEEDS; seed++) {
      FakeWiki wiki = wiki(seed, false);
      List<Edge> edges = new ArrayList<>(run(wiki).allAspects().grow("Page 0").edges());
      Edge removed = edges.remove(seed % Math.min(edges.size(), 8));

      assertThat(run(wiki).override(removed.from(), removed.to(), null).grow("Page 0").score()).as("seed %d", seed)
          .isCloseTo(documentedScore(run(wiki).grow("Page 0"), edges), within(1e-9));
    }
  }

  @Test
  void otherAspectsNeverChangeTheScoreEvenOfATreeThatIsCut() {
    for (int seed = 0; seed < SEEDS; seed++) {
      FakeWiki wiki = wiki(seed, true);

      assertThat(run(wiki).maxNodes(15).allAspects().grow("Page 0").score()).as("seed %d", seed)
          .isEqualTo(run(wiki).maxNodes(15).grow("Page 0").score());
    }
  }

  @Test
  @Timeout(20)
  void aTreeAtTheLimitThatIsFullOfCyclesGrowsPromptly() {
    Random random = new Random(1);
    FakeWiki wiki = new FakeWiki();
    for (int page = 0; page < Settings.NODE_LIMIT; page++) {
      wiki.page("Page " + page, 1, random.ints(6, 0, Settings.NODE_LIMIT)
          .mapToObj(target -> FakeWiki.part("Page " + target)).toArray(Verdict[]::new));
    }

    Result result = wiki.run().depth(Settings.DEPTH_LIMIT).maxNodes(Settings.NODE_LIMIT).grow("Page 0");

    assertThat(result.score()).isEqualTo(result.nodes().size()).isGreaterThan(19_000);
    assertThat(result.interval().low()).isEqualTo(result.score());
  }

  @Test
  void theResultDoesNotDependOnTheTimingOfThreads() {
    for (int seed = 0; seed < 30; seed++) {
      FakeWiki wiki = wiki(seed, true);
      Analyses jittery = (title, scope) -> {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(500_000));
        return wiki.of(title, scope);
      };

      assertThat(run(jittery).allAspects().maxNodes(10 + seed).threads(4).grow("Page 0"))
          .isEqualTo(run(wiki).allAspects().maxNodes(10 + seed).grow("Page 0"));
    }
  }
}
