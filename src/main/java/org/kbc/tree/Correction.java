package org.kbc.tree;

import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Role;

/** All that the overrides say of one edge. Of two that say the same thing differently, the later stands. */
record Correction(Title from, Title to, @Nullable EdgeOverride edge, @Nullable Double share) {
  static Correction of(EdgeOverride edge) {
    return new Correction(edge.from(), edge.to(), edge, null);
  }

  static Correction of(ShareOverride share) {
    return new Correction(share.from(), share.to(), null, share.share());
  }

  Correction then(Correction later) {
    return new Correction(
        later.from, later.to, later.edge == null ? edge : later.edge, later.share == null ? share : later.share);
  }

  /** The role of a link that had this one; null if it is removed. */
  @Nullable Role roleInPlaceOf(@Nullable Role asRead) {
    return edge == null ? asRead : edge.role();
  }
}
