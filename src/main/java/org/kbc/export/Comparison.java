package org.kbc.export;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;
import org.kbc.common.Lazy;
import org.kbc.common.Route;
import org.kbc.tree.Node;
import org.kbc.tree.Odds;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;

/**
 * Trees side by side. Each score is split exactly into what all the trees share and what is its own: a thing that all
 * hold is shared up to the least that it adds to any of them.
 */
public final class Comparison {
  /**
   * A thing, and what it adds to each tree.
   *
   * @param adds in the order of the trees; empty where a tree does not hold it
   */
  public record Item(String title, List<OptionalDouble> adds) {
    public Item {
      adds = List.copyOf(adds);
    }

    /** Whether every tree holds it, if only at the baseline. */
    public boolean isCommon() {
      return adds.stream().allMatch(OptionalDouble::isPresent);
    }

    /** The least that it adds to any tree. */
    public double shared() {
      return adds.stream().mapToDouble(value -> value.orElse(0)).min().orElse(0);
    }

    /** How much more it adds to one tree than to another, at most. */
    public double spread() {
      return adds.stream().mapToDouble(value -> value.orElse(0)).max().orElse(0) - shared();
    }
  }

  /** Weights reached along different paths may differ by rounding alone. */
  private static final double ROUNDING = 1e-9;

  private final List<Result> results;
  private final List<Item> items;
  private final Lazy<Odds> odds;

  /** Compares two or more results, which should come from one source and one set of settings. */
  public Comparison(List<Result> results) {
    if (results.size() < 2) {
      throw new BadInputException("a comparison takes two entities or more");
    }
    this.results = List.copyOf(results);
    odds = new Lazy<>(() -> new Odds(this.results));
    List<Map<String, Double>> trees = results.stream().map(Comparison::contributions).toList();
    items = trees.stream().flatMap(tree -> tree.keySet().stream()).distinct().sorted()
        .map(title -> new Item(title, trees.stream().map(tree -> valueOf(tree.get(title))).toList()))
        .toList();
  }

  /** The trees, in the order given. */
  public List<Result> results() {
    return results;
  }

  /** The part of the score that every tree has. */
  public double shared() {
    return items.stream().mapToDouble(Item::shared).sum();
  }

  /** The rest of one tree's score. */
  public double own(Result result) {
    double own = result.score() - shared();
    return own < ROUNDING ? 0 : own;
  }

  /** How often one tree outscores another, from 0 to 1, or empty where both places in {@link #results()} are one. */
  public OptionalDouble outscores(int tree, int other) {
    return tree == other ? OptionalDouble.empty() : OptionalDouble.of(odds.get().of(tree, other));
  }

  /** The things that every tree holds, the weightiest first. */
  public List<Item> common() {
    return items.stream().filter(Item::isCommon).sorted(Comparator.comparingDouble(Item::shared).reversed()).toList();
  }

  /** The things that add more to one tree than to another, the widest spread first. */
  public List<Item> differences() {
    return items.stream().filter(item -> item.spread() > ROUNDING)
        .sorted(Comparator.comparingDouble(Item::spread).reversed()).toList();
  }

  /** A table for the terminal, with at most {@code top} things in each list and the rest summed. */
  public String text(int top) {
    return ComparisonText.render(this, top);
  }

  /** One JSON document that lists everything. */
  public String json() {
    return Json.indented(ComparisonJson.of(this));
  }

  /** A chart of the scores and their intervals. */
  public Figure figure(Figure.Width width) {
    return ScoreChart.draw(results.stream().map(result -> ScoreChart.Row.of(label(result), result)).toList(),
        List.of(), results.get(0).settings(), provenance(), width);
  }

  /** The entity, with its date or revision where that is what tells the trees apart. */
  String label(Result result) {
    Provenance own = result.provenance();
    if (differ(Provenance::asOf)) {
      return result.entity() + " (" + (own.asOf().isEmpty() ? "today" : own.asOfLabel()) + ")";
    }
    long revision = result.nodes().get(0).revision();
    return results.stream()
        .anyMatch(other -> other.entity().equals(result.entity()) && other.nodes().get(0).revision() != revision)
        ? result.entity() + " (revision " + revision + ")" : result.entity();
  }

  /** What holds for all the trees, which may be of different dates and routes. */
  Provenance provenance() {
    Provenance first = results.get(0).provenance();
    return new Provenance(first.version(), first.source(), first.illustrative(), first.model(), first.engine(),
        first.rules(), differ(Provenance::sourceId) ? "" : first.sourceId(),
        differ(Provenance::route) ? Route.MIXED : first.route(), differ(Provenance::asOf) ? "" : first.asOf());
  }

  private boolean differ(Function<Provenance, Object> fact) {
    return results.stream().map(Result::provenance).map(fact).distinct().count() > 1;
  }

  private static Map<String, Double> contributions(Result result) {
    return result.nodes().stream()
        .filter(node -> node.aspect() == Node.Aspect.COMPONENT)
        .filter(node -> node.status() != Node.Status.EXCLUDED && node.status() != Node.Status.OTHER)
        .collect(Collectors.toMap(Node::title, Node::contribution));
  }

  private static OptionalDouble valueOf(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
