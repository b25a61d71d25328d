package org.kbc.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Kind;
import org.kbc.tree.Interval;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/**
 * What a row says of its tree.
 *
 * @param file the name of the tree's files, without an extension
 * @param missing how many of the nodes the source lacks
 * @param interval null, like the coverage, in a row that was made before KBC had either
 * @param kind of the root, or empty where unknown
 * @param revision of the root, or 0 where unknown
 */
record TreeSummary(
    String entity,
    String file,
    double score,
    int nodes,
    int missing,
    @Nullable Interval interval,
    @Nullable Double coverage,
    String kind,
    long revision,
    List<String> warnings) {

  /** Four decimals, as in the tree's JSON. */
  private static final double COVERAGE_STEPS = 1e4;

  static TreeSummary of(Result result, String file) {
    Node root = result.nodes().get(0);
    Kind kind = root.kind();
    int missing = (int) result.nodes().stream().filter(node -> node.status() == Node.Status.MISSING).count();
    double coverage = Math.round(result.coverage() * COVERAGE_STEPS) / COVERAGE_STEPS;
    return new TreeSummary(result.entity(), file, result.score(), result.nodes().size(), missing, result.interval(),
        coverage, kind == null ? "" : kind.label(), root.revision(), result.warnings());
  }
}
