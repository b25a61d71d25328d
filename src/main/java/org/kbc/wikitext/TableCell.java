package org.kbc.wikitext;

import java.util.List;

/** One cell of a {@link TableRow}, or a table's caption. */
public final class TableCell extends Node {
  /** By the mark that begins the cell's line: {@code |}, {@code !} or {@code |+}. */
  public enum Kind { DATA, HEADER, CAPTION }

  private final Kind kind;
  private final Wikitext attributes;
  private final Wikitext content;

  TableCell(int start, Kind kind, Wikitext attributes, Wikitext content) {
    super(content.source, start, content.end());
    this.kind = kind;
    this.attributes = attributes;
    this.content = content;
  }

  public Kind kind() {
    return kind;
  }

  /** What precedes a single pipe in the cell, or nothing. */
  public Wikitext attributes() {
    return attributes;
  }

  /** With its surrounding space and line breaks. */
  public Wikitext content() {
    return content;
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(attributes, content);
  }
}
