package org.kbc.batch;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a batch ended.
 *
 * @param rows how many rows of scores.csv have each status that occurs
 * @param attempts how many inputs this run worked on; the others were done before, or repeat an earlier row
 * @param retriable how many rows the next run would try again
 * @param warned how many rows have warnings
 * @param warnings the first few sorts of warning among them
 * @param madeBy how many of the scores each model and version of the rules made
 */
public record BatchSummary(
    Map<RowStatus, Integer> rows,
    int attempts,
    int retriable,
    int warned,
    List<Warning> warnings,
    Map<String, Integer> madeBy) {

  private static final int MOST_WARNINGS = 10;

  /** A warning as the first entity to have it puts it, and how many rows have one of the sort. */
  public record Warning(String entity, String text, int rows) { }

  static BatchSummary of(Stream<JournalEntry> entries, int attempts) {
    Map<RowStatus, Integer> rows = new EnumMap<>(RowStatus.class);
    Map<String, Warning> warnings = new LinkedHashMap<>();
    Map<String, Integer> madeBy = new LinkedHashMap<>();
    int retriable = 0;
    int warned = 0;
    for (Iterator<JournalEntry> each = entries.iterator(); each.hasNext(); ) {
      JournalEntry entry = each.next();
      rows.merge(entry.status(), 1, Integer::sum);
      retriable += entry.retry() ? 1 : 0;
      TreeSummary tree = entry.tree();
      if (tree != null) {
        madeBy.merge(entry.madeBy(), 1, Integer::sum);
        warned += tree.warnings().isEmpty() ? 0 : 1;
        tree.warnings().forEach(text -> count(warnings, tree.entity(), text));
      }
    }
    return new BatchSummary(rows, attempts, retriable, warned, List.copyOf(warnings.values()), madeBy);
  }

  /** Warnings that differ only in the entity and in figures are of one sort, so a common one hides no rare one. */
  private static void count(Map<String, Warning> warnings, String entity, String text) {
    String sort = text.replace(entity, "").replaceAll("\\d", "");
    if (warnings.size() < MOST_WARNINGS || warnings.containsKey(sort)) {
      warnings.merge(sort, new Warning(entity, text, 1),
          (first, next) -> new Warning(first.entity(), first.text(), first.rows() + 1));
    }
  }

  /** Whether every row that has a title has a complete tree. */
  public boolean complete() {
    return Set.of(RowStatus.OK, RowStatus.BLANK).containsAll(rows.keySet());
  }

  /** What to tell the reader of a table whose scores were not all made alike. */
  public Optional<String> mixWarning() {
    if (madeBy.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(madeBy.entrySet().stream().map(count -> count.getValue() + " by " + count.getKey())
        .collect(Collectors.joining("; ", "the table mixes models or rules, so its scores do not compare (", ")")));
  }
}
