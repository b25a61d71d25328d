package org.kbc.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;
import org.kbc.component.Work;
import org.kbc.phrase.WordLift;
import org.kbc.tree.Provenance;

/**
 * An analysis with all that is shown beside it.
 *
 * @param anchors the links that are mentioned most
 * @param words the unlinked words with the highest lift
 * @param liftIsComparative whether the lift was measured against a table of frequencies or other articles
 */
record Explanation(
    Analysis analysis,
    List<Verdict> anchors,
    List<WordLift.Word> words,
    boolean liftIsComparative,
    AnalysisSettings settings,
    Provenance provenance) {

  long countOf(Work.Type type) {
    return analysis.works().stream().filter(work -> work.type() == type).count();
  }

  /** The share that the link's edge would have, or 0 if it is no accepted part or material. */
  double share(Verdict link) {
    if (!isComponent(link)) {
      return 0;
    }
    if (link.share() != null) {
      return link.share().expected();
    }
    return link.alternatives() == 0 ? 1 : 1.0 / analysis.links().stream()
        .filter(other -> other.role() != null && other.alternatives() == link.alternatives()).count();
  }

  /** The estimate behind the link's share, if there is one. */
  static @Nullable ShareEstimate estimate(Verdict link) {
    return isComponent(link) ? link.share() : null;
  }

  static boolean isComponent(Verdict link) {
    return link.role() != null && link.role().isComponent();
  }

  /** How the article first words the link. */
  static String anchor(Verdict link) {
    return link.phrases().isEmpty() ? link.target().text() : link.phrases().get(0);
  }
}
