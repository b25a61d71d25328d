package org.kbc.wikitext;

import java.util.List;

/** {@code ==Title==}, without its line break. */
public final class Heading extends Node {
  private final int level;
  private final Wikitext title;

  Heading(int start, int end, int level, Wikitext title) {
    super(title.source, start, end);
    this.level = level;
    this.title = title;
  }

  /** The number of equals signs on each side, from 1 to 6. */
  public int level() {
    return level;
  }

  public Wikitext title() {
    return title;
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(title);
  }
}
