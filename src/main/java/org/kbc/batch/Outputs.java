package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.kbc.export.AtomicFile;
import org.kbc.export.BatchIndex;
import org.kbc.export.Csv;
import org.kbc.export.Format;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** Writes the files of a batch that people read: the trees, scores.csv and the index page. */
record Outputs(Path folder, List<Format> formats) {
  private static final List<String> COLUMNS =
      List.of("input", "entity", "score", "nodes", "status", "reason", "missing", "tree");

  /** Also renews the formats that only an earlier run asked for, so that a tree's files never disagree. */
  void writeTree(Result result) {
    for (Format format : Format.values()) {
      Path file = folder.resolve(tree(result.entity(), format));
      if (formats.contains(format) || Files.exists(file)) {
        AtomicFile.write(file, out -> format.write(result, out));
      }
    }
  }

  /** False where a file was deleted, or a format was not asked for before. */
  boolean holdsTreeOf(JournalEntry entry) {
    return formats.stream().allMatch(format -> Files.exists(folder.resolve(tree(entry.entity(), format))));
  }

  /** Replaces scores.csv, and says how many rows it has. */
  int writeScores(Stream<JournalEntry> entries) {
    int[] rows = {0};
    AtomicFile.write(folder.resolve(BatchFolder.SCORES), out -> {
      out.write(Csv.row(COLUMNS));
      for (Iterator<JournalEntry> each = entries.iterator(); each.hasNext(); rows[0]++) {
        out.write(scoresRow(each.next()));
      }
    });
    return rows[0];
  }

  /** Adds the row whole or not at all, since half a number reads as another number. */
  void appendScore(JournalEntry entry) {
    Path scores = folder.resolve(BatchFolder.SCORES);
    try (RandomAccessFile file = new RandomAccessFile(scores.toFile(), "rw")) {
      long end = file.length();
      try {
        file.seek(end);
        file.write(scoresRow(entry).getBytes(UTF_8));
      } catch (IOException e) {
        file.setLength(end);
        throw e;
      }
    } catch (IOException e) {
      throw BatchFolder.failure(scores, e);
    }
  }

  void writeIndex(Stream<JournalEntry> entries, Settings settings, Provenance provenance) {
    Iterator<BatchIndex.Row> rows = entries.map(this::indexRow).iterator();
    AtomicFile.write(folder.resolve(BatchFolder.INDEX), out -> BatchIndex.write(() -> rows, settings, provenance, out));
  }

  private String scoresRow(JournalEntry entry) {
    String status = entry.status().label();
    return Csv.row(entry.hasTree()
        ? List.of(entry.input(), entry.entity(), entry.score(), entry.nodes(), status, entry.reason(), entry.missing(),
            tree(entry.entity(), preferably(Format.JSON)))
        : List.of(entry.input(), "", "", "", status, entry.reason(), "", ""));
  }

  private BatchIndex.Row indexRow(JournalEntry entry) {
    return new BatchIndex.Row(entry.input(), entry.entity(), entry.hasTree() ? entry.score() : null, entry.nodes(),
        entry.status().label(), entry.reason(), entry.hasTree() ? tree(entry.entity(), preferably(Format.HTML)) : "");
  }

  private Format preferably(Format format) {
    return formats.contains(format) ? format : formats.get(0);
  }

  private static String tree(String entity, Format format) {
    return BatchFolder.TREES + "/" + FileNames.of(entity) + "." + format.extension();
  }
}
