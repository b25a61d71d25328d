package org.kbc.wikitext;

import org.kbc.wikitext.parser.ScannedText;

/** A word such as {@code __NOTOC__} that changes how the page is shown. */
public final class BehaviourSwitch extends Node {
  private final String name;

  BehaviourSwitch(ScannedText source, int start, int end, String name) {
    super(source, start, end);
    this.name = name;
  }

  /** The word in capitals, without its underscores. */
  public String name() {
    return name;
  }
}
