package org.kbc.method.essential;

import java.util.Locale;
import java.util.stream.Stream;
import org.kbc.component.ShareLabel;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Head;

/** Three questions that lead to a share's label, each asked only if the one before was answered with yes. */
public enum ShareThreshold {
  /** Does any specimen have it? */
  AT_ALL(ShareLabel.NEVER, ShareLabel.RARELY),
  /** Do many? */
  COMMONLY(ShareLabel.RARELY, ShareLabel.OFTEN),
  /** Do nearly all? */
  NEARLY_ALWAYS(ShareLabel.OFTEN, ShareLabel.ALWAYS);

  private final ShareLabel ifNot;
  private final ShareLabel leastIfSo;

  ShareThreshold(ShareLabel ifNot, ShareLabel leastIfSo) {
    this.ifNot = ifNot;
    this.leastIfSo = leastIfSo;
  }

  public boolean isAskedOf(ShareLabel label) {
    return label.share() >= ifNot.share();
  }

  public boolean isPassedBy(ShareLabel label) {
    return label.share() >= leastIfSo.share();
  }

  /** The name of the regression that calibrates it. */
  public String tensor() {
    return "kbc.share." + name().toLowerCase(Locale.ROOT);
  }

  /** The probability of yes, if the question is asked, by the share head. */
  double probability(Answer answer) {
    double yes = Stream.of(ShareLabel.values()).filter(this::isPassedBy)
        .mapToDouble(label -> answer.probability(Head.SHARE, label.label())).sum();
    return yes / (yes + answer.probability(Head.SHARE, ifNot.label()));
  }
}
