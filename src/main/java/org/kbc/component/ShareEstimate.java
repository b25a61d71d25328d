package org.kbc.component;

import java.util.List;

/**
 * The probability of each {@link ShareLabel} for one link. The four add up to 1, but for rounding.
 *
 * @param influences what raised or lowered the share, the strongest first
 */
public record ShareEstimate(double always, double often, double rarely, double never, List<Influence> influences) {
  /** A piece of evidence in plain words, and how much higher the share is than it would be without it. */
  public record Influence(String evidence, double change) { }

  public ShareEstimate {
    influences = List.copyOf(influences);
  }

  /** An estimate that leaves no doubt. */
  public static ShareEstimate of(ShareLabel label) {
    return new ShareEstimate(label == ShareLabel.ALWAYS ? 1 : 0, label == ShareLabel.OFTEN ? 1 : 0,
        label == ShareLabel.RARELY ? 1 : 0, label == ShareLabel.NEVER ? 1 : 0, List.of());
  }

  public double probability(ShareLabel label) {
    return switch (label) {
      case ALWAYS -> always;
      case OFTEN -> often;
      case RARELY -> rarely;
      case NEVER -> never;
    };
  }

  /** The link's share: the expected value of its label, to three decimals. */
  public double expected() {
    double sum = 0;
    for (ShareLabel label : ShareLabel.values()) {
      sum += probability(label) * label.share();
    }
    return Math.min(1, Math.round(sum * 1000) / 1000.0);
  }
}
