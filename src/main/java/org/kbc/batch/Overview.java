package org.kbc.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.batch.list.EntityList;
import org.kbc.export.AtomicFile;
import org.kbc.export.BatchIndex;
import org.kbc.export.Figure;
import org.kbc.export.Format;
import org.kbc.export.ImageFormat;
import org.kbc.export.ScoreChart;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/**
 * What a finished batch shows at a glance: its chart and its index page.
 *
 * @param rows walks the table from its start
 */
record Overview(Path folder, TreeFiles trees, EntityList list, Supplier<Stream<ScoreRow>> rows) {
  /** As many as leave room for a caption on a page. */
  private static final int CHART_ROWS = 30;

  void write(BatchSummary summary, Settings settings, Provenance provenance) {
    Figure chart = chart(summary, settings, provenance);
    for (ImageFormat format : ImageFormat.values()) {
      chart.save(folder.resolve(BatchFolder.CHART + "." + format.extension()), format);
    }
    BatchIndex.Page page = new BatchIndex.Page(
        settings, provenance, withoutTitles(list.columns()), summary.mixWarning().stream().toList(), chart);
    Iterable<BatchIndex.Row> indexRows = () -> rows.get().map(this::indexRow).iterator();
    AtomicFile.write(folder.resolve(BatchFolder.INDEX), out -> BatchIndex.write(indexRows, page, out));
  }

  private Figure chart(BatchSummary summary, Settings settings, Provenance provenance) {
    // Rows that share a tree share a place.
    TreeSet<TreeSummary> highest =
        new TreeSet<>(Comparator.comparingDouble(TreeSummary::score).reversed().thenComparing(TreeSummary::file));
    List<String> notes = new ArrayList<>();
    rows.get().map(row -> row.entry().tree()).filter(Objects::nonNull).forEach(tree -> {
      highest.add(tree);
      if (highest.size() > CHART_ROWS + 1) {
        highest.pollLast();
      }
    });
    if (highest.size() > CHART_ROWS) {
      notes.add("The " + CHART_ROWS + " highest scores, from " + list.size() + " rows.");
    }
    if (summary.mixWarning().isPresent()) {
      notes.add("Not all were made by the same model and rules.");
    }
    List<ScoreChart.Row> chartRows = highest.stream().limit(CHART_ROWS)
        .map(tree -> new ScoreChart.Row(tree.entity(), tree.score(), tree.interval(), !tree.warnings().isEmpty()))
        .toList();
    return ScoreChart.draw(chartRows, notes, settings, provenance, trees.presentation().width());
  }

  private BatchIndex.Row indexRow(ScoreRow row) {
    JournalEntry entry = row.entry();
    TreeSummary tree = entry.tree();
    String status = entry.status().label();
    List<String> cells = withoutTitles(row.listCells());
    if (tree == null) {
      return new BatchIndex.Row(entry.input(), "", null, 0, status, entry.reason(), "", null, null, List.of(), cells);
    }
    // The reason of a scored row is its warnings over again.
    return new BatchIndex.Row(entry.input(), tree.entity(), tree.score(), tree.nodes(), status,
        tree.warnings().isEmpty() ? entry.reason() : "", trees.pathOf(tree, Format.HTML), tree.interval(),
        tree.coverage(), tree.warnings(), cells);
  }

  /** The page shows the titles already, as its inputs. */
  private List<String> withoutTitles(List<String> cells) {
    return IntStream.range(0, cells.size()).filter(column -> column != list.titleColumn()).mapToObj(cells::get)
        .toList();
  }
}
