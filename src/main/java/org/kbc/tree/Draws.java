package org.kbc.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;

/**
 * The scores of a result when each link's label and each node's kind are drawn from their probabilities, with an
 * allowance for the components that the model missed.
 *
 * <p>The random number behind a draw is a hash of the titles and the draw's number. So it is the same on any JVM and in
 * any order of links, and an edge or a node that two trees have in common is drawn alike in both.
 */
final class Draws {
  private static final int COUNT = 400;
  private static final int TENTH = COUNT / 10;
  /** Scores that differ by less differ only by the rounding of their sums. */
  private static final double TIE = 1e-7;
  /** The bundled model accepts three quarters of its calibration articles' labelled share, and misses one quarter. */
  private static final double MISSED = 1.0 / 3;
  private static final double[] SHARES = Arrays.stream(ShareLabel.values()).mapToDouble(ShareLabel::share).toArray();

  private final double score;
  private final double[] withoutMissed = new double[COUNT];
  private final double[] scores = new double[COUNT];

  Draws(Result result) {
    this(result, MISSED);
  }

  /** Adds to each draw a random part of it, {@code missed} on average, if the tree has shares that were estimated. */
  Draws(Result result, double missed) {
    score = result.score();
    ScoreFormula formula = new ScoreFormula(result);
    Rules rules = new Rules(result.settings());
    double[][] ranges = formula.edges().stream().map(Draws::labelRanges).toArray(double[][]::new);
    long[] edgeSeeds = formula.edges().stream().mapToLong(edge -> seed(edge.from() + "|" + edge.to())).toArray();
    long[] nodeSeeds = formula.nodes().stream().mapToLong(node -> seed(node.title())).toArray();
    double[] chances = formula.nodes().stream().mapToDouble(rules::chanceOfCounting).toArray();
    double[] shares = formula.shares();
    boolean[] counted = formula.counted();
    double meanMissed = Arrays.stream(ranges).anyMatch(range -> range.length > 0) ? missed : 0;
    long missedSeed = seed(result.entity() + "|");
    for (int draw = 0; draw < COUNT; draw++) {
      for (int edge = 0; edge < shares.length; edge++) {
        if (ranges[edge].length > 0) {
          shares[edge] = share(ranges[edge], uniform(edgeSeeds[edge], draw));
        }
      }
      for (int node = 0; node < counted.length; node++) {
        counted[node] = uniform(nodeSeeds[node], draw) < chances[node];
      }
      // Exponential: most trees lack little, and a few lack a heavy part.
      double lacking = -meanMissed * StrictMath.log1p(-uniform(missedSeed, draw));
      withoutMissed[draw] = formula.score(shares, counted);
      scores[draw] = withoutMissed[draw] * (1 + lacking);
    }
  }

  /**
   * The score takes expected shares, so it can lie outside the percentiles: above them where a heavy part is unlikely,
   * and below them where a part has many doubtful parents. The interval is then widened to hold it.
   */
  Interval interval() {
    // That a tree may lack something is no ground for a higher lower end.
    double low = Arrays.stream(withoutMissed).sorted().toArray()[TENTH];
    double high = Arrays.stream(scores).sorted().toArray()[COUNT - 1 - TENTH];
    return new Interval(low < score - TIE ? low : score, high > score + TIE ? high : score);
  }

  double fractionAbove(Draws other) {
    return IntStream.range(0, COUNT).filter(draw -> scores[draw] > other.scores[draw] + TIE).count() / (double) COUNT;
  }

  /** Where each label's part of the range from 0 to 1 ends; empty for an edge whose share is certain. */
  private static double[] labelRanges(Edge edge) {
    ShareEstimate estimate = edge.shareEstimate();
    if (estimate == null) {
      return new double[0];
    }
    double[] ends = Arrays.stream(ShareLabel.values()).mapToDouble(estimate::probability).toArray();
    for (int label = 1; label < ends.length; label++) {
      ends[label] += ends[label - 1];
    }
    // Scaled, because rounded probabilities may not add up to 1.
    double total = ends[ends.length - 1];
    return Arrays.stream(ends).map(end -> end / total).toArray();
  }

  private static double share(double[] labelRanges, double uniform) {
    int label = 0;
    for (double end : labelRanges) {
      label += uniform >= end ? 1 : 0;
    }
    return SHARES[label];
  }

  /** FNV-1a, over UTF-16 units. */
  private static long seed(String name) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }

  /** From 0 up to 1, by SplitMix64. It is spelt out because Java promises no sequence for its own. */
  private static double uniform(long seed, int draw) {
    long bits = seed + (draw + 1L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return ((bits ^ (bits >>> 31)) >>> 11) * 0x1.0p-53;
  }
}
