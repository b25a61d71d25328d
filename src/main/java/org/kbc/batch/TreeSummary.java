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

  static TreeSummary of(Result result, String file) {
    Node root = result.nodes().get(0);
    Kind kind = root.kind();
    int missing = (int) result.nodes().stream().filter(node -> node.status() == Node.Status.MISSING).count();
    return new TreeSummary(result.entity(), file, result.score(), result.nodes().size(), missing, result.interval(),
        result.coverage(), kind == null ? "" : kind.label(), root.revision(), result.warnings());
  }
}
