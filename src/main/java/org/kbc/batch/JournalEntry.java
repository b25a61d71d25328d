package org.kbc.batch;

import org.kbc.tree.Node;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/**
 * What a batch remembers of one input.
 *
 * @param entity the canonical title, or empty where there is no tree
 * @param missing how many of the nodes the source lacks
 * @param retry whether the cause may pass, so that the next run should try again
 */
record JournalEntry(
    String input, String entity, double score, int nodes, int missing, RowStatus status, String reason, boolean retry) {

  static JournalEntry scored(String input, Result result) {
    boolean complete = result.complete();
    return new JournalEntry(input, result.entity(), result.score(), result.nodes().size(), count(result, Node.Status.MISSING),
        complete ? RowStatus.OK : RowStatus.PARTIAL, complete ? "" : String.join("; ", result.warnings()),
        count(result, Node.Status.FAILED) > 0 || lostAControl(result));
  }

  /** A control whose title could not be fetched leaves a tree incomplete, though no node shows why. */
  private static boolean lostAControl(Result result) {
    Settings settings = result.settings();
    boolean controlled =
        !(settings.excluded().isEmpty() && settings.weights().isEmpty() && settings.overrides().isEmpty());
    return controlled && !result.complete()
        && result.nodes().size() < settings.maxNodes() && count(result, Node.Status.UNREADABLE) == 0;
  }

  static JournalEntry unscored(String input, RowStatus status, String reason) {
    return new JournalEntry(input, "", 0, 0, 0, status, reason, status == RowStatus.FAILED);
  }

  private static int count(Result result, Node.Status status) {
    return (int) result.nodes().stream().filter(node -> node.status() == status).count();
  }

  boolean hasTree() {
    return !entity.isEmpty();
  }
}
