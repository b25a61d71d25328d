package org.kbc.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.tree.Judgement.Stake;
import org.kbc.tree.Judgement.Subject;

/** Finds the judgements that are most worth a person's time, by scoring a tree with each other answer. Internal. */
public final class Review {
  private static final Comparator<Judgement> MOST_IMPORTANT_FIRST = Comparator.comparingDouble(Judgement::importance)
      .thenComparingDouble(judgement -> judgement.stakes().stream().mapToDouble(s -> s.most() - s.least()).sum())
      .reversed()
      .thenComparing(judgement -> judgement.node().title())
      .thenComparing(judgement -> judgement.edge().from());

  private final Result result;
  private final Rules rules;
  private final ScoreFormula formula;
  private final double[] shares;
  private final boolean[] counted;
  private final double score;
  private final Map<String, Node> nodes = new HashMap<>();

  /** The same for one judgement in whatever tree. A kind belongs to its node alone, so its {@code from} is empty. */
  private record Key(String from, String to) {
    static Key of(Judgement judgement) {
      return new Key(judgement.subject() == Subject.KIND ? "" : judgement.edge().from(), judgement.edge().to());
    }
  }

  private Review(Result result) {
    this.result = result;
    rules = new Rules(result.settings());
    formula = new ScoreFormula(result);
    shares = formula.shares();
    counted = formula.counted();
    score = formula.score(shares, counted);
    result.nodes().forEach(node -> nodes.put(node.title(), node));
  }

  /** Every judgement that could move one of the scores and is not overridden, the most important first. */
  public static List<Judgement> of(List<Result> results) {
    Map<String, Result> byEntity = new LinkedHashMap<>();
    results.forEach(result -> byEntity.putIfAbsent(result.entity(), result));
    Map<Key, Judgement> judgements = new LinkedHashMap<>();
    byEntity.values().stream().map(Review::new)
        .flatMap(review -> Stream.concat(review.shareJudgements().stream(), review.kindJudgements().stream()))
        .filter(judgement -> judgement.stakes().get(0).most() > judgement.stakes().get(0).least())
        .forEach(judgement -> judgements.merge(Key.of(judgement), judgement, Review::withStakesOfBoth));
    return judgements.values().stream().sorted(MOST_IMPORTANT_FIRST).toList();
  }

  private static Judgement withStakesOfBoth(Judgement first, Judgement second) {
    return new Judgement(first.subject(), first.edge(), first.parent(), first.node(),
        Stream.concat(first.stakes().stream(), second.stakes().stream()).toList());
  }

  private List<Judgement> shareJudgements() {
    List<Judgement> judgements = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      Edge edge = formula.edges().get(i);
      boolean settled = edge.overridden() && edge.shareEstimate() == null;
      if (!settled && node(edge.to()).status() == Node.Status.OK) {
        int index = i;
        judgements.add(judgement(Subject.SHARE, edge, shareStake(edge, share -> scoreWithShare(index, share))));
      }
    }
    return judgements;
  }

  private Stake shareStake(Edge edge, DoubleUnaryOperator scoreWith) {
    double least = scoreWith.applyAsDouble(0);
    ShareEstimate estimate = edge.shareEstimate();
    // Without an estimate, the only doubt on record is whether the link is a component at all.
    double change = estimate == null ? (1 - edge.confidence()) * (score - least) : Stream.of(ShareLabel.values())
        .mapToDouble(label -> estimate.probability(label) * Math.abs(scoreWith.applyAsDouble(label.share()) - score))
        .sum();
    return new Stake(result.entity(), score, least, scoreWith.applyAsDouble(1), change);
  }

  private List<Judgement> kindJudgements() {
    Map<String, Edge> heaviestEdges = new HashMap<>();
    formula.edges().forEach(edge ->
        heaviestEdges.merge(edge.to(), edge, (one, other) -> weightAlong(other) > weightAlong(one) ? other : one));
    List<Judgement> judgements = new ArrayList<>();
    for (int i = 0; i < counted.length; i++) {
      Node node = formula.nodes().get(i);
      double chanceOfError = counted[i] ? 1 - rules.chanceOfCounting(node) : rules.chanceOfCounting(node);
      Edge edge = heaviestEdges.get(node.title());
      if (chanceOfError > 0 && edge != null) {
        double otherwise = scoreWithOtherKind(i);
        judgements.add(judgement(Subject.KIND, edge, new Stake(result.entity(), score, Math.min(score, otherwise),
            Math.max(score, otherwise), chanceOfError * Math.abs(otherwise - score))));
      }
    }
    return judgements;
  }

  private double scoreWithShare(int edge, double share) {
    double[] changed = shares.clone();
    changed[edge] = share;
    return formula.score(changed, counted);
  }

  private double scoreWithOtherKind(int node) {
    boolean[] changed = counted.clone();
    changed[node] = !changed[node];
    return formula.score(shares, changed);
  }

  private double weightAlong(Edge edge) {
    return node(edge.from()).weight() * edge.share();
  }

  private Judgement judgement(Subject subject, Edge edge, Stake stake) {
    return new Judgement(subject, edge, node(edge.from()), node(edge.to()), List.of(stake));
  }

  private Node node(String title) {
    return Objects.requireNonNull(nodes.get(title));
  }
}
