package org.kbc.export;

import java.util.ArrayList;
import java.util.List;
import org.kbc.tree.Result;

/** The score and what stands beside it, as they end a tree in the terminal. */
final class TextSummary {
  private static final int LABEL_WIDTH = "Settings  ".length();
  private static final int MAX_LINES_OF_A_FACT = 4;
  private static final int MAX_WARNINGS = 4;

  private final TextTable table = new TextTable("ll");
  private final int room;

  private TextSummary(int room) {
    this.room = room;
  }

  /** Every word, however long that makes the lines. */
  static String whole(Result result) {
    return new TextSummary(Integer.MAX_VALUE).render(result, result.warnings(), "");
  }

  /** Within the width, and in few enough lines to leave room for the tree. The hint follows the count of nodes. */
  static String within(Result result, int columns, String hint) {
    List<String> warnings = new ArrayList<>(result.warnings());
    if (warnings.size() > MAX_WARNINGS) {
      warnings.subList(MAX_WARNINGS - 1, warnings.size()).clear();
      warnings.add("and " + (result.warnings().size() - warnings.size()) + " more" + clause(hint));
    }
    return new TextSummary(columns - LABEL_WIDTH).render(result, warnings, hint);
  }

  private String render(Result result, List<String> warnings, String hint) {
    table.line(Summary.headline(result)).line("");
    add("Interval", Summary.range(result.interval()) + ", from the 10th to the 90th percentile");
    add("Coverage", Summary.coverage(result) + " of the tree's weight has a page that was read");
    Summary.subtotals(result)
        .forEach((aspect, total) -> add(Summary.heading(aspect), Numbers.brief(total) + ", beside the score"));
    add("Nodes", Summary.census(result) + clause(hint));
    Origin.facts(Origin.describe(result.settings()), result.provenance()).forEach(this::add);
    warnings.forEach(warning -> add("Warning", warning));
    if (result.provenance().illustrative()) {
      add("Note", Origin.ILLUSTRATIVE);
    }
    return table.toString();
  }

  private void add(String label, String fact) {
    List<String> lines = LineBreaker.TERMINAL.wrap(TerminalText.inert(fact), room, MAX_LINES_OF_A_FACT);
    for (int line = 0; line < lines.size(); line++) {
      table.row(line == 0 ? label : "", lines.get(line));
    }
  }

  private static String clause(String hint) {
    return hint.isEmpty() ? "" : "; " + hint;
  }
}
