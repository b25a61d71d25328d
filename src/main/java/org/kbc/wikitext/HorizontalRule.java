package org.kbc.wikitext;

/** Four or more hyphens at the start of a line. */
public final class HorizontalRule extends Node {
  HorizontalRule(Source source, int start, int end) {
    super(source, start, end);
  }
}
