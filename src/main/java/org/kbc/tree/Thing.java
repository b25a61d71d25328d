package org.kbc.tree;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;

/**
 * What a link leads to.
 *
 * @param key the same for every spelling of one thing
 * @param title what its node is called
 * @param status what is known without regard to kind: {@code OK} for a whole article
 * @param analysis of the article that it is, or is a section of
 */
record Thing(String key, String title, Node.Status status, String note, @Nullable Analysis analysis) {
  static Thing article(Analysis analysis) {
    return new Thing(analysis.title().text(), analysis.title().text(), Node.Status.OK, "", analysis);
  }

  boolean isSection() {
    return status == Node.Status.SECTION;
  }

  Node toNode(int depth, double weight, Node.Status nodeStatus, Node.Aspect aspect) {
    String why = switch (nodeStatus) {
      case BASELINE -> Objects.requireNonNull(analysis).kind() == Kind.NATURAL
          ? "nature provides it" : "made before industry";
      case OTHER -> "not a physical thing";
      case EXCLUDED -> "excluded by the researcher";
      default -> note;
    };
    if (analysis == null) {
      return new Node(title, depth, 0, weight, null, nodeStatus, aspect, why, 0, "", List.of());
    }
    if (isSection()) {
      return new Node(
          title, depth, 0, weight, null, nodeStatus, aspect, why, analysis.revision(), analysis.url(), List.of());
    }
    return new Node(title, depth, analysis.kv(), weight, analysis.kind(), nodeStatus, aspect, why, analysis.revision(),
        analysis.url(), analysis.works(), analysis.kindEstimate());
  }
}
