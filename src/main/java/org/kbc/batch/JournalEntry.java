package org.kbc.batch;

import org.jspecify.annotations.Nullable;
import org.kbc.tree.Node;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/**
 * What a batch remembers of one input.
 *
 * @param retry whether the failure may be temporary, so that the next run should try again
 * @param madeBy the model and the rules, in words
 * @param tree null where the input could not be scored
 */
record JournalEntry(
    String input, RowStatus status, String reason, boolean retry, String madeBy, @Nullable TreeSummary tree) {

  static final JournalEntry BLANK = unscored("", RowStatus.BLANK, "the row has no title", "");

  static JournalEntry scored(String input, Result result, String file, String madeBy) {
    boolean complete = result.complete();
    return new JournalEntry(input, complete ? RowStatus.OK : RowStatus.PARTIAL,
        complete ? "" : String.join("; ", result.warnings()),
        has(result, Node.Status.FAILED) || lostAControl(result), madeBy, TreeSummary.of(result, file));
  }

  static JournalEntry unscored(String input, RowStatus status, String reason, String madeBy) {
    return new JournalEntry(input, status, reason, status == RowStatus.FAILED, madeBy, null);
  }

  static String madeBy(String model, String rules) {
    return "model " + model + " with rules " + rules;
  }

  /** A control whose title could not be fetched leaves a tree incomplete, though no node shows why. */
  private static boolean lostAControl(Result result) {
    Settings settings = result.settings();
    return !settings.controlledTitles().isEmpty() && !result.complete()
        && result.nodes().size() < settings.maxNodes() && !has(result, Node.Status.UNREADABLE);
  }

  private static boolean has(Result result, Node.Status status) {
    return result.nodes().stream().anyMatch(node -> node.status() == status);
  }
}
