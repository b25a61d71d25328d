package org.kbc.wikitext;

import java.util.List;

/** One line of a bulleted, numbered or definition list, without its line break. */
public final class ListItem extends Node {
  private final Wikitext content;

  ListItem(int start, Wikitext content) {
    super(content.source, start, content.end());
    this.content = content;
  }

  /** The signs that begin the line, such as {@code *#}: one of {@code * # : ;} for each level. */
  public String marker() {
    return source.text.substring(start(), content.start());
  }

  public Wikitext content() {
    return content;
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(content);
  }
}
