package org.kbc.component;

/** The probability of each {@link Kind} for one article. The four add up to 1, but for rounding. */
public record KindEstimate(double industrial, double preindustrial, double natural, double other) {
  /** An estimate that leaves no doubt. */
  public static KindEstimate of(Kind kind) {
    return new KindEstimate(kind == Kind.INDUSTRIAL ? 1 : 0, kind == Kind.PREINDUSTRIAL ? 1 : 0,
        kind == Kind.NATURAL ? 1 : 0, kind == Kind.OTHER ? 1 : 0);
  }

  public double probability(Kind kind) {
    return switch (kind) {
      case INDUSTRIAL -> industrial;
      case PREINDUSTRIAL -> preindustrial;
      case NATURAL -> natural;
      case OTHER -> other;
    };
  }

  /** The likeliest kind; of two that are equally likely, the one declared first. */
  public Kind likeliest() {
    Kind best = Kind.INDUSTRIAL;
    for (Kind kind : Kind.values()) {
      best = probability(kind) > probability(best) ? kind : best;
    }
    return best;
  }
}
