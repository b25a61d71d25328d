package org.kbc.batch;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * How a batch ended.
 *
 * @param rows how many rows of scores.csv have each status that occurs
 * @param attempts how many inputs this run worked on; the others were done before, or repeat an earlier row
 * @param retriable how many rows the next run would try again
 */
public record BatchSummary(Map<RowStatus, Integer> rows, int attempts, int retriable) {
  public BatchSummary {
    rows = Collections.unmodifiableMap(new TreeMap<>(rows));
  }

  /** Whether every row has a complete tree. */
  public boolean complete() {
    return rows.keySet().equals(Set.of(RowStatus.OK));
  }
}
