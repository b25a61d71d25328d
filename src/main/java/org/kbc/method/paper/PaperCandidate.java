package org.kbc.method.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.phrase.PhraseGroup;
import org.kbc.phrase.PhraseGroups;
import org.kbc.phrase.Prose;

/**
 * A link target before it is judged.
 *
 * @param fragment the section linked to, or empty if any link is to the whole article
 */
record PaperCandidate(PhraseGroup group, String fragment, boolean inParagraph) {
  /** Every target but the article itself, in order of first appearance. An anchor in a paragraph is preferred. */
  static List<PaperCandidate> allIn(Prose prose, PhraseGroups groups) {
    Map<Title, PaperCandidate> candidates = new LinkedHashMap<>();
    for (Prose.Line line : prose.lines()) {
      boolean inParagraph = line.place() == Block.Type.PARAGRAPH;
      for (Link link : line.links()) {
        PaperCandidate candidate = new PaperCandidate(groups.of(link.target(), line.anchor(link)), link.fragment(),
            inParagraph);
        candidates.merge(link.target(), candidate, PaperCandidate::linkedAgain);
      }
    }
    candidates.remove(prose.title());
    return List.copyOf(candidates.values());
  }

  Title target() {
    return group.target();
  }

  private PaperCandidate linkedAgain(PaperCandidate later) {
    return new PaperCandidate(
        !inParagraph && later.inParagraph ? later.group : group,
        later.fragment.isEmpty() ? "" : fragment,
        inParagraph || later.inParagraph);
  }
}
