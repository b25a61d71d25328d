package org.kbc.component;

import java.util.Locale;

/** A cited work that counts towards the knowledge value. */
public record Work(Type type, String text) {
  /** What sort of work it is. */
  public enum Type {
    BOOK, ARTICLE, PATENT, OTHER;

    /** The name that users see. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
