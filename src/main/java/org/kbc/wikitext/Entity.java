package org.kbc.wikitext;

import org.kbc.wikitext.parser.ScannedText;

/** A character reference, by name or by decimal or hexadecimal number. */
public final class Entity extends Node {
  private final String value;

  Entity(ScannedText source, int start, int end, String value) {
    super(source, start, end);
    this.value = value;
  }

  /** The character that it stands for. */
  public String value() {
    return value;
  }
}
