package org.kbc.wikitext.parser;

import java.util.List;
import org.kbc.wikitext.Node;

/** How a range is cut into nodes. */
public enum Grammar {
  CONTENT, VERBATIM, ROWS, CELLS;

  /** The outermost nodes of a range that is not empty. */
  public List<Node> parse(Range range) {
    return switch (this) {
      case CONTENT -> ContentParser.parse(range);
      case VERBATIM -> List.of(range.text(range.start(), range.end()));
      case ROWS -> TableParser.rows(range);
      case CELLS -> TableParser.cells(range);
    };
  }
}
