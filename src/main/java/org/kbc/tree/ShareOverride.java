package org.kbc.tree;

import org.kbc.article.Title;
import org.kbc.common.BadInputException;

/** A researcher's correction: the edge has this share, from 0 to 1, beyond doubt. It adds no edge. */
public record ShareOverride(Title from, Title to, double share) {
  public ShareOverride {
    if (!(share >= 0 && share <= 1)) {
      throw new BadInputException("the share of " + to + " in " + from + " must be from 0 to 1, not " + share);
    }
  }
}
