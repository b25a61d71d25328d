package org.kbc.article;

import java.util.List;

/**
 * A run of plain text with single spaces, and its links in order.
 *
 * @param gaps offsets in the text where words are missing because an inline template is unknown
 */
public record Block(Type type, String text, List<Link> links, List<Integer> gaps) {
  /** Where on the page the text stands. */
  public enum Type { PARAGRAPH, LIST_ITEM, CAPTION }

  public Block {
    links = List.copyOf(links);
    gaps = List.copyOf(gaps);
  }
}
