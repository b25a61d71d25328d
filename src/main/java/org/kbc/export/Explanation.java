package org.kbc.export;

import java.util.List;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Verdict;
import org.kbc.component.Work;
import org.kbc.phrase.WordLift;
import org.kbc.tree.Provenance;

/**
 * An analysis with all that is shown beside it.
 *
 * @param anchors the links that are mentioned most
 * @param words the unlinked words with the highest lift
 */
record Explanation(
    Analysis analysis,
    List<Verdict> anchors,
    List<WordLift.Word> words,
    AnalysisSettings settings,
    Provenance provenance) {

  long countOf(Work.Type type) {
    return analysis.works().stream().filter(work -> work.type() == type).count();
  }

  /** How the article first words the link. */
  static String anchor(Verdict link) {
    return link.phrases().isEmpty() ? link.target().text() : link.phrases().get(0);
  }
}
