package org.kbc.wikitext;

import org.kbc.wikitext.parser.ScannedText;

/** Four or more hyphens at the start of a line. */
public final class HorizontalRule extends Node {
  HorizontalRule(ScannedText source, int start, int end) {
    super(source, start, end);
  }
}
