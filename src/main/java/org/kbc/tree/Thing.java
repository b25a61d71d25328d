package org.kbc.tree;

import org.jspecify.annotations.Nullable;
import org.kbc.component.Analysis;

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
}
