package org.kbc.component;

import java.util.Locale;

/** How often a specimen of a thing, picked at random from those made today, contains a component. */
public enum ShareLabel {
  /** Nearly every one. */
  ALWAYS(1),
  /** A common kind: roughly a quarter to three quarters. */
  OFTEN(0.5),
  /** An option, a niche or premium kind, an experiment. */
  RARELY(0.1),
  /** Obsolete, or no component at all. */
  NEVER(0);

  private final double share;

  ShareLabel(double share) {
    this.share = share;
  }

  /** What a link with this label weighs. */
  public double share() {
    return share;
  }

  /** The name that users see and type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
