package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.component.ShareEstimate;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;

/**
 * Turns a link's {@link ShareEvidence} into the probability of each label, by a regression for each threshold.
 *
 * @param typical the features of an average link, against which a clue's influence is measured
 */
@SuppressWarnings("ArrayRecordComponent")
public record ShareCalibration(Map<ShareThreshold, Logistic> regressions, float[] typical) {
  private static final String TYPICAL = "kbc.share.typical";
  private static final double LEAST_INFLUENCE = 0.02;

  public ShareCalibration {
    regressions = Map.copyOf(regressions);
  }

  static ShareCalibration read(Weights weights) {
    return new ShareCalibration(
        Stream.of(ShareThreshold.values()).collect(Collectors.toMap(
            threshold -> threshold, threshold -> Logistic.read(weights, threshold.tensor(), ShareEvidence.FEATURES))),
        weights.get(TYPICAL, ShareEvidence.FEATURES).floats());
  }

  public Map<String, Tensor> tensors() {
    Map<String, Tensor> tensors = new HashMap<>(Map.of(TYPICAL, Tensor.of(typical, typical.length)));
    regressions.forEach((threshold, regression) -> tensors.put(threshold.tensor(), regression.tensor()));
    return tensors;
  }

  ShareEstimate estimate(ShareEvidence evidence) {
    float[] features = evidence.features();
    double share = estimate(features, List.of()).expected();
    List<ShareEstimate.Influence> influences = new ArrayList<>();
    int offset = 0;
    for (ShareEvidence.Clue clue : evidence.clues()) {
      float[] without = features.clone();
      System.arraycopy(typical, offset, without, offset, clue.features().length);
      offset += clue.features().length;
      double change = Math.round((share - estimate(without, List.of()).expected()) * 100) / 100.0;
      if (Math.abs(change) >= LEAST_INFLUENCE) {
        influences.add(new ShareEstimate.Influence(clue.words(), change));
      }
    }
    influences.sort(Comparator.comparingDouble(influence -> -Math.abs(influence.change())));
    return estimate(features, influences);
  }

  /** In thousandths, rounded so that the four add up to 1. */
  private ShareEstimate estimate(float[] features, List<ShareEstimate.Influence> influences) {
    double atAll = 1000 * probability(ShareThreshold.AT_ALL, features);
    double commonly = atAll * probability(ShareThreshold.COMMONLY, features);
    long always = Math.round(commonly * probability(ShareThreshold.NEARLY_ALWAYS, features));
    return new ShareEstimate(always / 1000.0, (Math.round(commonly) - always) / 1000.0,
        (Math.round(atAll) - Math.round(commonly)) / 1000.0, (1000 - Math.round(atAll)) / 1000.0, influences);
  }

  private double probability(ShareThreshold threshold, float[] features) {
    return Objects.requireNonNull(regressions.get(threshold)).probability(features);
  }
}
