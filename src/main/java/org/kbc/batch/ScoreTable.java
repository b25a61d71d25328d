package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kbc.common.AtomicBytes;
import org.kbc.export.AtomicFile;
import org.kbc.export.Csv;
import org.kbc.export.Format;
import org.kbc.tree.Interval;

/** A batch's scores.csv: KBC's columns, and then the list's own. */
final class ScoreTable {
  private static final List<String> COLUMNS = List.of("input", "entity", "score", "nodes", "status", "reason",
      "missing", "tree", "low", "high", "coverage", "kind", "revision", "warnings", "made_by");

  private final Path file;
  private final List<String> listColumns;
  private final TreeFiles trees;

  ScoreTable(Path folder, List<String> listColumns, TreeFiles trees) {
    this.file = folder.resolve(BatchFolder.SCORES);
    this.listColumns = distinct(listColumns);
    this.trees = trees;
  }

  /** Programs find a column by its name, so one of the list's that is taken gets a prefix. */
  private static List<String> distinct(List<String> listColumns) {
    Set<String> taken = new HashSet<>(COLUMNS);
    List<String> names = new ArrayList<>();
    for (String column : listColumns) {
      String name = column;
      while (taken.contains(name) || (!name.equals(column) && listColumns.contains(name))) {
        name = "list_" + name;
      }
      taken.add(name);
      names.add(name);
    }
    return names;
  }

  /** Replaces the table, and says how many rows it has. */
  int write(Stream<ScoreRow> rows) {
    int[] count = {0};
    AtomicFile.write(file, out -> {
      out.write(Csv.row(COLUMNS, listColumns));
      for (Iterator<ScoreRow> each = rows.iterator(); each.hasNext(); count[0]++) {
        out.write(line(each.next()));
      }
    });
    return count[0];
  }

  /** Adds the row whole or not at all, since half a number reads as another number. */
  void append(ScoreRow row) {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      long end = out.length();
      try {
        out.seek(end);
        out.write(line(row).getBytes(UTF_8));
      } catch (IOException e) {
        out.setLength(end);
        throw e;
      }
    } catch (IOException e) {
      throw BatchFolder.failure(file, e);
    }
  }

  boolean exists() {
    return Files.exists(file);
  }

  /** Copies the table to the first numbered name that is free, unless an earlier copy is the same, and names it. */
  Path keepCopy() {
    for (int number = 1; ; number++) {
      Path copy = file.resolveSibling("scores-previous-" + number + ".csv");
      try {
        if (!Files.exists(copy)) {
          AtomicBytes.write(copy, out -> Files.copy(file, out));
          return copy;
        }
        if (Files.mismatch(file, copy) < 0) {
          return copy;
        }
      } catch (IOException e) {
        throw BatchFolder.failure(copy, e);
      }
    }
  }

  private String line(ScoreRow row) {
    JournalEntry entry = row.entry();
    Map<String, Object> cells = new HashMap<>(Map.of(
        "input", entry.input(), "status", entry.status().label(), "reason", entry.reason(), "made_by", entry.madeBy()));
    TreeSummary tree = entry.tree();
    if (tree != null) {
      cells.putAll(Map.of("entity", tree.entity(), "score", tree.score(), "nodes", tree.nodes(),
          "missing", tree.missing(), "tree", trees.pathOf(tree, Format.JSON), "kind", tree.kind(),
          "revision", tree.revision() == 0 ? "" : tree.revision(), "warnings", String.join(" | ", tree.warnings())));
      Interval interval = tree.interval();
      Double coverage = tree.coverage();
      if (interval != null && coverage != null) {
        cells.putAll(Map.of("low", interval.low(), "high", interval.high(), "coverage", coverage));
      }
    }
    return Csv.row(COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList(), row.listCells());
  }
}
