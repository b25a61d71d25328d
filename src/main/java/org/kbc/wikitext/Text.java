package org.kbc.wikitext;

/** Characters that are no markup, or markup that is broken. */
public final class Text extends Node {
  Text(Source source, int start, int end) {
    super(source, start, end);
  }
}
