package org.kbc.method.essential;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import org.kbc.model.bert.Head;

/**
 * What the encoder said of one candidate, before calibration.
 *
 * @param margin by how much it passed the screen
 * @param answers the role head's probabilities for each mention that was read
 */
public record Observation(Candidate candidate, float margin, boolean inLead, Map<Mention, float[]> answers) {
  public static final int FEATURES = 7;

  private static final double SUREST = 0.999;

  /** What calibration weighs. The first feature alone is the uncalibrated judgement. */
  public float[] features(RoleGroup group) {
    double mean = logit(meanShare(group));
    double best = logit(bestShare(group));
    return new float[] {
        (float) mean,
        (float) (best - mean),
        (float) Math.log(answers.size()),
        (float) Math.log(candidate.mentions().size()),
        margin / 2,
        inLead ? 1 : 0,
        candidate.isCapitalised() ? 1 : 0};
  }

  double bestShare(RoleGroup group) {
    return answers.values().stream().mapToDouble(group::share).max().orElse(0);
  }

  /** The group's role that the mentions favour. */
  String likeliest(RoleGroup group) {
    return Collections.max(group.roles(), Comparator.comparingDouble(role -> {
      int label = Head.ROLE.labels().indexOf(role);
      return answers.values().stream().mapToDouble(answer -> answer[label]).sum();
    }));
  }

  private double meanShare(RoleGroup group) {
    return answers.values().stream().mapToDouble(group::share).average().orElse(0);
  }

  private static double logit(double share) {
    double bounded = Math.min(SUREST, Math.max(1 - SUREST, share));
    return Math.log(bounded / (1 - bounded));
  }
}
