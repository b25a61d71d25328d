package org.kbc.phrase;

import org.kbc.article.Title;

/** A phrase of the target's group, over the half-open range {@code [from, to)} of a line's tokens. */
public record PhraseMatch(Title target, Prose.Line line, int from, int to) {
  int length() {
    return to - from;
  }

  boolean overlaps(PhraseMatch other) {
    return from < other.to && other.from < to;
  }

  boolean coincides(PhraseMatch other) {
    return from == other.from && to == other.to;
  }
}
