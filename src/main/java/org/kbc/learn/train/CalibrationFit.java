package org.kbc.learn.train;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.kbc.component.ShareLabel;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.essential.LinkObserver;
import org.kbc.method.essential.Logistic;
import org.kbc.method.essential.Observation;
import org.kbc.method.essential.RoleCalibration;
import org.kbc.method.essential.RoleGroup;
import org.kbc.method.essential.ShareCalibration;
import org.kbc.method.essential.ShareEvidence;
import org.kbc.method.essential.ShareThreshold;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Tensor;

/** Fits the regressions that calibrate confidence and shares, on articles that the encoder never saw. */
final class CalibrationFit {
  private static final double PULL = 10;
  /** Shares matter for the links that some sensible minimum confidence accepts. */
  private static final double LEAST_CONFIDENCE = 0.2;

  private record Observed(LabelledText text, List<Observation> observations) { }

  @SuppressWarnings("ArrayRecordComponent")
  private record ShareCase(float[] features, ShareLabel label) { }

  private CalibrationFit() { }

  /** The regressions by tensor name. With no articles they pass on the encoder's own answers. */
  static Map<String, Tensor> of(List<LabelledText> heldOut, LinkObserver observer, Random random) {
    List<Observed> observed = heldOut.stream().map(text -> new Observed(text, observer.observe(text.prose()))).toList();
    boolean hasShares = observer.network().has(Head.SHARE);
    RoleCalibration roles = roles(observed, hasShares, random);
    Map<String, Tensor> tensors = new HashMap<>(roles.tensors());
    if (hasShares) {
      tensors.putAll(shares(observed.stream().flatMap(each -> shareCases(each, roles)).toList(), random).tensors());
    }
    return tensors;
  }

  private static RoleCalibration roles(List<Observed> observed, boolean hasShares, Random random) {
    float[] uncalibrated = new float[Observation.featureCount(hasShares) + 1];
    uncalibrated[0] = 1;
    Map<RoleGroup, Logistic> regressions = new EnumMap<>(RoleGroup.class);
    for (RoleGroup group : RoleGroup.values()) {
      List<LogisticFit.Case> cases = observed.stream().flatMap(each -> roleCases(each, group)).toList();
      regressions.put(group, LogisticFit.of(cases, uncalibrated, PULL, random));
    }
    return new RoleCalibration(regressions);
  }

  private static Stream<LogisticFit.Case> roleCases(Observed observed, RoleGroup group) {
    return observed.observations().stream().flatMap(seen -> observed.text().hasRole(seen.candidate().target(), group)
        .map(positive -> new LogisticFit.Case(seen.features(group), positive)).stream());
  }

  private static ShareCalibration shares(List<ShareCase> cases, Random random) {
    Map<ShareThreshold, Logistic> regressions = new EnumMap<>(ShareThreshold.class);
    for (ShareThreshold threshold : ShareThreshold.values()) {
      List<LogisticFit.Case> asked = cases.stream().filter(each -> threshold.isAskedOf(each.label()))
          .map(each -> new LogisticFit.Case(each.features(), threshold.isPassedBy(each.label()))).toList();
      regressions.put(threshold, LogisticFit.of(asked, ShareEvidence.uncalibrated(threshold), PULL, random));
    }
    float[] typical = new float[ShareEvidence.FEATURES];
    for (ShareCase each : cases) {
      for (int i = 0; i < typical.length; i++) {
        typical[i] += each.features()[i] / cases.size();
      }
    }
    return new ShareCalibration(regressions, typical);
  }

  private static Stream<ShareCase> shareCases(Observed observed, RoleCalibration roles) {
    LabelledText text = observed.text();
    ShareLabels labels = text.shares();
    if (labels == null) {
      return Stream.empty();
    }
    List<RoleCalibration.Judged> links = observed.observations().stream().map(roles::judge)
        .filter(link -> link.confidence() >= LEAST_CONFIDENCE).toList();
    return ShareEvidence.of(text.article(), text.prose(), links).entrySet().stream()
        .map(each -> new ShareCase(each.getValue().features(), labels.labelOf(each.getKey())));
  }
}
