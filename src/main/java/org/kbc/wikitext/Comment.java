package org.kbc.wikitext;

/** {@code <!-- content -->}. */
public final class Comment extends Node {
  Comment(Source source, int start, int end) {
    super(source, start, end);
  }

  /** What stands between the marks. */
  public String content() {
    return source.text.substring(start() + "<!--".length(), end() - "-->".length());
  }
}
