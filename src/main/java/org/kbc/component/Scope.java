package org.kbc.component;

/** For which kinds of article the links are worth judging. Kind and knowledge value are always decided. */
public enum Scope {
  /** None: the node is a leaf. */
  LEAF,
  /** Those above the baseline. */
  INDUSTRIAL,
  /** All but {@link Kind#OTHER}. */
  PHYSICAL,
  /** All. */
  FULL;

  public boolean judgesLinksOf(Kind kind) {
    return switch (this) {
      case LEAF -> false;
      case INDUSTRIAL -> kind == Kind.INDUSTRIAL;
      case PHYSICAL -> kind != Kind.OTHER;
      case FULL -> true;
    };
  }
}
