package org.kbc.wikitext;

import java.util.List;

/** Italic or bold text. One that is never closed ends with its line, and text that is both is one inside the other. */
public final class Emphasis extends Node {
  /** Two apostrophes or three. */
  public enum Style { ITALIC, BOLD }

  private final Style style;
  private final Wikitext content;

  Emphasis(int start, int end, Style style, Wikitext content) {
    super(content.source, start, end);
    this.style = style;
    this.content = content;
  }

  public Style style() {
    return style;
  }

  public Wikitext content() {
    return content;
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(content);
  }
}
