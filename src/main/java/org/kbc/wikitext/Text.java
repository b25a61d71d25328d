package org.kbc.wikitext;

import org.kbc.wikitext.parser.ScannedText;

/** Characters that are no markup, or markup that is broken. */
public final class Text extends Node {
  Text(ScannedText source, int start, int end) {
    super(source, start, end);
  }
}
