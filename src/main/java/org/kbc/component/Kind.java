package org.kbc.component;

import java.util.Locale;

/** What sort of thing an article describes. */
public enum Kind {
  /** A physical thing that takes industry to make. */
  INDUSTRIAL,
  /** A physical thing that people made before 1760. */
  PREINDUSTRIAL,
  /** A physical thing that nature provides. */
  NATURAL,
  /** A person, place, event, process or idea. */
  OTHER;

  /** Whether people make it. */
  public boolean isMade() {
    return this == INDUSTRIAL || this == PREINDUSTRIAL;
  }

  /** The name that users see and type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
