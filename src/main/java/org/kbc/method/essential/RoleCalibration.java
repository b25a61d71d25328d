package org.kbc.method.essential;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;

/** Turns observations into roles whose confidence approximates the part of such links that are right. */
public record RoleCalibration(Map<RoleGroup, Logistic> regressions) {
  /** An observation with its likeliest role. The confidence is rounded, so that the figure shown is what decides. */
  public record Judged(Observation seen, RoleGroup group, double confidence) {
    Title target() {
      return seen.candidate().target();
    }

    /** Whether it is more likely a component than not. */
    boolean isLikelyComponent() {
      return group == RoleGroup.COMPONENT && confidence >= 0.5;
    }
  }

  public RoleCalibration {
    regressions = Collections.unmodifiableMap(new EnumMap<>(regressions));
  }

  static RoleCalibration read(Weights weights, boolean hasShares) {
    return new RoleCalibration(Stream.of(RoleGroup.values()).collect(Collectors.toMap(
        group -> group, group -> Logistic.read(weights, group.tensor(), Observation.featureCount(hasShares)))));
  }

  public Map<String, Tensor> tensors() {
    return regressions.entrySet().stream()
        .collect(Collectors.toMap(each -> each.getKey().tensor(), each -> each.getValue().tensor()));
  }

  public Judged judge(Observation seen) {
    Map.Entry<RoleGroup, Double> best = regressions.entrySet().stream()
        .map(each -> Map.entry(each.getKey(), each.getValue().probability(seen.features(each.getKey()))))
        .max(Map.Entry.comparingByValue()).orElseThrow();
    return new Judged(seen, best.getKey(), Math.round(best.getValue() * 100) / 100.0);
  }
}
