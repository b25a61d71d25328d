package org.kbc.article;

import java.util.List;

/** The text under one heading. The lead has an empty heading and level 1; {@code ==Heading==} has level 2. */
public record Section(String heading, int level, List<Block> blocks) {
  public Section {
    blocks = List.copyOf(blocks);
  }
}
