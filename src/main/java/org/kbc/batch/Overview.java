package org.kbc.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.batch.list.EntityList;
import org.kbc.export.AtomicFile;
import org.kbc.export.BatchIndex;
import org.kbc.export.Format;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/**
 * What a finished batch shows at a glance: its index page.
 *
 * @param rows walks the table from its start
 */
record Overview(Path folder, TreeFiles trees, EntityList list, Supplier<Stream<ScoreRow>> rows) {
  void write(BatchSummary summary, Settings settings, Provenance provenance) {
    BatchIndex.Page page = new BatchIndex.Page(
        settings, provenance, withoutTitles(list.columns()), summary.mixWarning().stream().toList());
    Iterable<BatchIndex.Row> indexRows = () -> rows.get().map(this::indexRow).iterator();
    AtomicFile.write(folder.resolve(BatchFolder.INDEX), out -> BatchIndex.write(indexRows, page, out));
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
