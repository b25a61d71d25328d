package org.kbc.method.essential;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;

/**
 * What the model makes of one link target.
 *
 * @param fragment the section linked to, or empty if any link is to the whole article
 * @param phrases how the article words it, the first anchor text first
 * @param role the likeliest of part, material, assembly and research; null where the link was too unlikely to read
 * @param confidence the calibrated probability of that role, part and material counting as one
 * @param evidence the sentences read, the most telling first
 */
public record LinkReading(
    Title target,
    String fragment,
    List<String> phrases,
    int frequency,
    @Nullable String role,
    double confidence,
    List<Quote> evidence) {

  /** A sentence, and the role or {@code none} that the model read in it. */
  public record Quote(String sentence, String role) { }

  public LinkReading {
    phrases = List.copyOf(phrases);
    evidence = List.copyOf(evidence);
  }
}
