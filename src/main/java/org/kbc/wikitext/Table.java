package org.kbc.wikitext;

import java.util.List;

/** A table in wiki markup, with both its opening and its closing mark. One that is never closed is text. */
public final class Table extends Node {
  private final Wikitext attributes;
  private final Wikitext body;

  Table(int start, int end, Wikitext attributes, Wikitext body) {
    super(body.source, start, end);
    this.attributes = attributes;
    this.body = body;
  }

  /** Everything before the first row or cell. */
  public Wikitext attributes() {
    return attributes;
  }

  /** The rows in order. A caption is a cell of the first. */
  public List<TableRow> rows() {
    return body.nodes().stream().filter(TableRow.class::isInstance).map(TableRow.class::cast).toList();
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(attributes, body);
  }
}
