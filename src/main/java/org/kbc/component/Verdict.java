package org.kbc.component;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;

/**
 * The decision on one link target.
 *
 * @param target as linked, before redirects
 * @param fragment the section linked to, or empty if any link is to the whole article
 * @param phrases how the article words it, the first anchor text first
 * @param frequency how often those phrases occur
 * @param role null where the link is left
 * @param confidence from 0 to 1, that the link has its role or, where it is left, the likeliest role
 * @param reason why it was taken or left, in a short phrase
 * @param alternatives a number shared by components of which one thing holds only one; 0 where there is no choice
 */
public record Verdict(
    Title target,
    String fragment,
    List<String> phrases,
    int frequency,
    @Nullable Role role,
    double confidence,
    String reason,
    List<Evidence> evidence,
    int alternatives) {

  public Verdict {
    phrases = List.copyOf(phrases);
    evidence = List.copyOf(evidence);
  }
}
