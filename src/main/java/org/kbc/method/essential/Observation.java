package org.kbc.method.essential;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Role;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Vectors;

/**
 * What the encoder said of one candidate, before calibration.
 *
 * @param margin by how much it passed the screen
 * @param byName the answer to its bare name; null from a model without shares, which never learnt to give one
 * @param answers the answer at each mention that was read
 */
public record Observation(
    Candidate candidate, float margin, boolean inLead, @Nullable Answer byName, Map<Mention, Answer> answers) {

  /** How many {@link #features} there are. */
  public static int featureCount(boolean hasShares) {
    return hasShares ? 10 : 7;
  }

  /** What the calibration of confidence weighs. The first feature alone is the uncalibrated judgement. */
  public float[] features(RoleGroup group) {
    float mean = Logistic.logitOf(mean(group::probability));
    float[] ofSentences = {
        mean,
        Logistic.logitOf(best(group)) - mean,
        (float) Math.log(answers.size()),
        (float) Math.log(candidate.mentions().size()),
        margin / 2,
        inLead ? 1 : 0,
        candidate.isCapitalised() ? 1 : 0};
    return byName == null ? ofSentences : Vectors.concat(ofSentences, new float[] {
        Logistic.logitOf(group.probability(byName)),
        Logistic.logitOf(ShareThreshold.AT_ALL.probability(byName)),
        Logistic.logitOf(mean(ShareThreshold.AT_ALL::probability))});
  }

  /** The mean over the mentions that were read. */
  double mean(ToDoubleFunction<Answer> measure) {
    return answers.values().stream().mapToDouble(measure).average().orElse(0);
  }

  double best(RoleGroup group) {
    return answers.values().stream().mapToDouble(group::probability).max().orElse(0);
  }

  /** The group's role that the mentions favour. */
  Role likeliest(RoleGroup group) {
    return Collections.max(group.roles(),
        Comparator.comparingDouble(role -> mean(answer -> answer.probability(Head.ROLE, role.label()))));
  }
}
