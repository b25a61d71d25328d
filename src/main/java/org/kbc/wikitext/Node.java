package org.kbc.wikitext;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kbc.wikitext.parser.ScannedText;

/** One construct of a page, over the half-open range from {@link #start} to {@link #end}. */
public abstract sealed class Node permits Argument, BehaviourSwitch, Comment, Emphasis, Entity, ExternalLink, FileLink,
    Heading, HorizontalRule, ListItem, ParserFunction, Table, TableCell, TableRow, Tag, Template, Text, WikiLink {
  final ScannedText source;
  private final int start;
  private final int end;

  Node(ScannedText source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** The offset of the first character in the page. */
  public final int start() {
    return start;
  }

  /** The offset after the last character. */
  public final int end() {
    return end;
  }

  /** The wikitext inside this node, in page order. What lies between the parts is the node's own punctuation. */
  public List<Wikitext> parts() {
    return List.of();
  }

  /** The whole page, for the parser and the reader. Internal. */
  public final ScannedText source() {
    return source;
  }

  /** The markup, exactly as written. */
  @Override
  public final String toString() {
    return source.text.substring(start, end);
  }

  static List<Wikitext> concat(Wikitext first, List<Wikitext> rest) {
    List<Wikitext> parts = new ArrayList<>(rest.size() + 1);
    parts.add(first);
    parts.addAll(rest);
    return Collections.unmodifiableList(parts);
  }
}
