package org.kbc.phrase;

import java.util.List;
import org.kbc.article.Link;

/**
 * One sentence of a block, with link offsets into its own text.
 *
 * @param hasGap whether an unknown inline template left words out
 */
public record Sentence(String text, List<Link> links, boolean hasGap) {
  public Sentence {
    links = List.copyOf(links);
  }
}
