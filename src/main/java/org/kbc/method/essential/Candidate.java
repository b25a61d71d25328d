package org.kbc.method.essential;

import java.util.List;
import org.kbc.article.Title;

/**
 * A link target, and every place that names it.
 *
 * @param fragment the section linked to, or empty if any link is to the whole article
 * @param phrases its anchor texts, in order of first use
 * @param mentions the links first, then the repeats, each in page order
 */
public record Candidate(Title target, String fragment, List<String> phrases, List<Mention> mentions) {
  public Candidate {
    phrases = List.copyOf(phrases);
    mentions = List.copyOf(mentions);
  }

  public Mention firstLink() {
    return mentions.get(0);
  }

  boolean isCapitalised() {
    return phrases.stream().noneMatch(phrase -> !phrase.isEmpty() && Character.isLowerCase(phrase.charAt(0)));
  }
}
