package org.kbc.component;

import java.util.Locale;

/** What a linked thing is to the thing that an article describes. */
public enum Role {
  /** A physical component of a typical one, or of a common kind. */
  PART,
  /** What it is made of or from, or what is sealed into it. */
  MATERIAL,
  /** A tool, machine or process that manufactures it. */
  ASSEMBLY,
  /** A specific principle that its working rests on. */
  RESEARCH;

  /** Whether the role counts towards the score. */
  public boolean isComponent() {
    return this == PART || this == MATERIAL;
  }

  /** The name that users see and type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
