package org.kbc.export;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;

/** The model's estimates in words. */
final class Probabilities {
  private Probabilities() { }

  /** Such as "always 70%, often 20%, rarely 6%, never 4%". */
  static String of(ShareEstimate estimate) {
    return Stream.of(ShareLabel.values()).map(label -> label.label() + " " + percent(estimate.probability(label)))
        .collect(Collectors.joining(", "));
  }

  /** Such as "industrial 30%, preindustrial 65%, natural 5%, other 0%". */
  static String of(KindEstimate estimate) {
    return Stream.of(Kind.values()).map(kind -> kind.label() + " " + percent(estimate.probability(kind)))
        .collect(Collectors.joining(", "));
  }

  /** Such as "share lowered by 0.21: it is called optional". */
  static String of(ShareEstimate.Influence influence) {
    return String.format(Locale.ROOT, "share %s by %.2f: %s",
        influence.change() < 0 ? "lowered" : "raised", Math.abs(influence.change()), influence.evidence());
  }

  static String percent(double probability) {
    return Math.round(probability * 100) + "%";
  }
}
