package org.kbc.tree;

import java.util.List;

/**
 * One thing that the model decided, and what hangs on it.
 *
 * @param edge the edge whose share is in question, or the one that gives weight to the node whose kind is
 * @param parent the node that the edge leaves, whose article holds its evidence
 * @param node the node that the edge leads to
 * @param stakes one for each score that another answer would move
 */
public record Judgement(Subject subject, Edge edge, Node parent, Node node, List<Stake> stakes) {
  /** What was decided. */
  public enum Subject {
    SHARE, KIND
  }

  /**
   * What the answer can do to one thing's score.
   *
   * @param least the score if the share is 0, or if the node is of a kind that does not count
   * @param most the score if the share is 1, or if the node counts; a node that is then expanded may add more
   * @param expectedChange how far the right answer would move the score, up or down, by the model's own probabilities
   */
  public record Stake(String entity, double score, double least, double most, double expectedChange) { }

  public Judgement {
    stakes = List.copyOf(stakes);
  }

  /** The expected changes, each as a part of its score, summed. A small thing's score so matters as much as any. */
  public double importance() {
    return stakes.stream().mapToDouble(stake -> stake.expectedChange / Math.max(1, stake.score)).sum();
  }
}
