package org.kbc.phrase;

import org.kbc.article.Title;

/** A phrase of the target's group, over the half-open range {@code [from, to)} of a line's tokens. */
public record Mention(Title target, Prose.Line line, int from, int to) {
  int length() {
    return to - from;
  }

  boolean overlaps(Mention other) {
    return from < other.to && other.from < to;
  }

  boolean coincides(Mention other) {
    return from == other.from && to == other.to;
  }
}
