package org.kbc.method;

/** The version of the readers, rules and arithmetic that every method shares. */
public final class RulesVersion {
  /** Raise it with any change that could alter an analysis, so that stored ones lapse. */
  public static final int CURRENT = 2;

  private RulesVersion() { }
}
