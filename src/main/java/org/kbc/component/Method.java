package org.kbc.component;

import java.util.Locale;

/** How an article's components and knowledge value are decided. */
public enum Method {
  /** A role for every link, kinds and a baseline, and distinct works. */
  ESSENTIAL,
  /** The original routine, flaws included, for comparison. */
  PAPER;

  /** The name that users see and type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
