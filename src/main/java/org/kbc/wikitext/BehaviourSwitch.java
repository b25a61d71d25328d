package org.kbc.wikitext;

/** A word such as {@code __NOTOC__} that changes how the page is shown. */
public final class BehaviourSwitch extends Node {
  private final String name;

  BehaviourSwitch(Source source, int start, int end, String name) {
    super(source, start, end);
    this.name = name;
  }

  /** The word in capitals, without its underscores. */
  public String name() {
    return name;
  }
}
