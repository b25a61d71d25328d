package org.kbc.learn.evaluation;

import java.util.List;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Verdict;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.essential.RoleGroup;

/**
 * Shares beside their labels, summed over links.
 *
 * @param right for each link, the lesser of the share said and the share labelled
 */
public record ShareScore(double said, double labelled, double right) {
  static final ShareScore EMPTY = new ShareScore(0, 0, 0);

  /** Compares one article. A link that is not accepted as a component has share 0. */
  static ShareScore of(ShareLabels labels, List<Verdict> links, boolean inFull) {
    List<Verdict> accepted = links.stream().filter(link -> RoleGroup.COMPONENT.includes(link.role())).toList();
    ShareScore sum = new ShareScore(0, labels.labels().values().stream().mapToDouble(ShareLabel::share).sum(), 0);
    for (Verdict link : accepted) {
      double share = inFull ? 1 : share(link, accepted);
      sum = sum.plus(new ShareScore(share, 0, Math.min(share, labels.labelOf(link.target()).share())));
    }
    return sum;
  }

  ShareScore plus(ShareScore other) {
    return new ShareScore(said + other.said, labelled + other.labelled, right + other.right);
  }

  public double precision() {
    return said == 0 ? 0 : right / said;
  }

  public double recall() {
    return labelled == 0 ? 0 : right / labelled;
  }

  public double f1() {
    return right == 0 ? 0 : 2 * right / (said + labelled);
  }

  private static double share(Verdict link, List<Verdict> accepted) {
    ShareEstimate estimate = link.share();
    if (estimate != null) {
      return estimate.expected();
    }
    return link.alternatives() == 0
        ? 1 : 1.0 / accepted.stream().filter(other -> other.alternatives() == link.alternatives()).count();
  }
}
