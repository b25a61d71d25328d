package org.kbc.wikitext;

import java.util.List;

/** One row of a {@link Table}. */
public final class TableRow extends Node {
  private final Wikitext attributes;
  private final Wikitext body;

  TableRow(int start, Wikitext attributes, Wikitext body) {
    super(body.source, start, body.end());
    this.attributes = attributes;
    this.body = body;
  }

  /** Everything between the row's mark and its first cell. */
  public Wikitext attributes() {
    return attributes;
  }

  public List<TableCell> cells() {
    return body.nodes().stream().filter(TableCell.class::isInstance).map(TableCell.class::cast).toList();
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(attributes, body);
  }
}
