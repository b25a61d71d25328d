package org.kbc.corpus;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;
import org.kbc.common.Progress;
import org.kbc.component.Outcome;
import org.kbc.component.Verdict;
import org.kbc.method.Analyser;
import org.kbc.store.AnalysisTable;
import org.kbc.tree.Settings;
import org.kbc.tree.rank.CompactGraph;

/** Reads a table into memory for ranking: its analyses in one pass, then each other title that they link to, once. */
public final class StoredGraph {
  private StoredGraph() { }

  /**
   * The graph, which also knows the titles that the settings' controls name.
   *
   * @param decide the analyser's {@link Analyser#decide}
   */
  public static CompactGraph read(
      AnalysisTable table, UnaryOperator<Verdict> decide, Settings settings, Progress progress) {
    CompactGraph graph = new CompactGraph();
    AtomicLong pages = new AtomicLong();
    table.forEachSummary(page -> {
      List<Verdict> accepted = page.links().stream().map(decide).filter(link -> link.role() != null).toList();
      graph.addPage(page.title(),
          new CompactGraph.Traits(page.kind(), page.kv(), page.linksJudged(), page.awaitsText()), accepted,
          page.acronyms());
      progress.update("Reading analyses", pages.incrementAndGet(), 0);
    });
    if (graph.isEmpty()) {
      return graph;
    }
    AtomicLong others = new AtomicLong();
    Stream<Title> controlled = settings.controlledTitles().stream().filter(title -> !graph.hasPage(title));
    Stream.concat(graph.looseEnds(), controlled).forEach(title -> {
      Cancellation.check();
      resolve(title, table, graph);
      progress.update("Following redirects", others.incrementAndGet(), 0);
    });
    return graph;
  }

  private static void resolve(Title title, AnalysisTable table, CompactGraph graph) {
    AnalysisTable.Destination destination = table.follow(title);
    if (graph.hasPage(destination.title())) {
      graph.addRedirect(title, destination.title(), destination.fragment());
    } else {
      // An analysis could only be one that another process has stored since the pass.
      table.recall(title).filter(outcome -> !(outcome instanceof Outcome.Analysed))
          .ifPresent(outcome -> graph.addWithoutAnalysis(title, outcome));
    }
  }
}
