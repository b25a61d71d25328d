package org.kbc.method.essential;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Evidence;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;

/**
 * What the model makes of one link target, before any minimum confidence is applied.
 *
 * @param fragment the section linked to, or empty if any link is to the whole article
 * @param phrases how the article words it, the first anchor text first
 * @param role the likeliest role; null where the link was too unlikely to read
 * @param confidence the calibrated probability of that role, part and material counting as one
 * @param evidence the sentences read, the most telling first
 * @param alternatives a number shared by components of which one thing holds only one; otherwise 0
 * @param share null where the role is no component's, or the model has no shares
 */
public record LinkReading(
    Title target,
    String fragment,
    List<String> phrases,
    int frequency,
    @Nullable Role role,
    double confidence,
    List<Evidence> evidence,
    int alternatives,
    @Nullable ShareEstimate share) {

  public LinkReading {
    phrases = List.copyOf(phrases);
    evidence = List.copyOf(evidence);
  }
}
