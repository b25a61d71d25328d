package org.kbc.wikitext;

import org.kbc.wikitext.parser.ScannedText;

/** {@code <!-- content -->}. */
public final class Comment extends Node {
  Comment(ScannedText source, int start, int end) {
    super(source, start, end);
  }

  /** What stands between the marks. */
  public String content() {
    return source.text.substring(start() + "<!--".length(), end() - "-->".length());
  }
}
