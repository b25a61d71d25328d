package org.kbc.method.essential;

import java.util.Comparator;
import org.kbc.article.Title;

/**
 * One place where an article names a link target: the range {@code [start, end)} of one of its lines.
 *
 * @param linked false where the words only repeat a link made elsewhere
 */
public record Mention(Title target, int line, int start, int end, boolean linked) {
  static final Comparator<Mention> PAGE_ORDER = Comparator.comparingInt(Mention::line).thenComparingInt(Mention::start);
}
