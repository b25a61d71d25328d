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
 * @param role null where the link is rejected
 * @param confidence from 0 to 1, that the link has its role or, where it is rejected, the likeliest role
 * @param reason why it was accepted or rejected, in a short phrase
 * @param alternatives a number shared by components of which one thing holds only one; 0 where there is no choice
 * @param likeliestRole the role that a low enough minimum confidence would give it; null where none would
 * @param share how often the thing has it. Null where it is no component, or where the method or the model has no
 *     shares; each of n alternatives then counts 1/n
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
    int alternatives,
    @Nullable Role likeliestRole,
    @Nullable ShareEstimate share) {

  public Verdict {
    phrases = List.copyOf(phrases);
    evidence = List.copyOf(evidence);
  }

  /** A verdict that has no share, and that no other minimum confidence would change. */
  public Verdict(Title target, String fragment, List<String> phrases, int frequency, @Nullable Role role,
      double confidence, String reason, List<Evidence> evidence, int alternatives) {
    this(target, fragment, phrases, frequency, role, confidence, reason, evidence, alternatives, role, null);
  }

  /** This verdict, decided otherwise. */
  public Verdict withRole(@Nullable Role newRole, String newReason) {
    return new Verdict(target, fragment, phrases, frequency, newRole, confidence, newReason, evidence, alternatives,
        likeliestRole, share);
  }
}
