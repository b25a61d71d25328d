package org.kbc.article;

import java.util.List;
import java.util.stream.Stream;

/**
 * The text under one heading. The lead has an empty heading and level 1; {@code ==Heading==} has level 2.
 *
 * @param tableRows of its tables of parts or materials, each row that has a link, worded as a list item
 */
public record Section(String heading, int level, List<Block> blocks, List<Block> tableRows) {
  public Section {
    blocks = List.copyOf(blocks);
    tableRows = List.copyOf(tableRows);
  }

  /** A section with no table of parts. */
  public Section(String heading, int level, List<Block> blocks) {
    this(heading, level, blocks, List.of());
  }

  /** The blocks, and after them the table rows. */
  public List<Block> blocksAndRows() {
    return tableRows.isEmpty() ? blocks : Stream.concat(blocks.stream(), tableRows.stream()).toList();
  }
}
