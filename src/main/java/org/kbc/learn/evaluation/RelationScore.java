package org.kbc.learn.evaluation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The official measure of SemEval-2010 Task 8. */
public final class RelationScore {
  private RelationScore() { }

  /** The mean F1 of the relations but Other. An answer with the wrong direction is wrong. */
  public static double macroF1(List<String> actual, List<String> predicted) {
    Map<String, MatchCounts> tallies = new TreeMap<>();
    for (int i = 0; i < actual.size(); i++) {
      int correct = actual.get(i).equals(predicted.get(i)) ? 1 : 0;
      tallies.merge(undirected(actual.get(i)), new MatchCounts(0, 1, correct), MatchCounts::plus);
      tallies.merge(undirected(predicted.get(i)), new MatchCounts(1, 0, 0), MatchCounts::plus);
    }
    tallies.remove("Other");
    return tallies.values().stream().mapToDouble(MatchCounts::f1).average().orElse(0);
  }

  private static String undirected(String label) {
    return label.split("\\(", 2)[0];
  }
}
