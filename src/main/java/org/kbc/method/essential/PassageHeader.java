package org.kbc.method.essential;

import org.kbc.article.Title;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBuilder;
import org.kbc.model.bert.WordPieces;

/** The start of every passage about links: the thing's name, as the first entity, and its definition. */
record PassageHeader(PassageBuilder builder, Passage.Span thing) {
  private static final int NAME_TOKENS = 14;
  private static final int DEFINITION_TOKENS = 14;

  static PassageHeader of(Title thing, String definition, WordPieces pieces) {
    PassageBuilder builder = new PassageBuilder(pieces);
    Passage.Span span = builder.first(name(thing.text(), pieces));
    return new PassageHeader(builder.add(PassageBuilder.head(pieces.of(definition), DEFINITION_TOKENS)), span);
  }

  static int[] name(String words, WordPieces pieces) {
    return PassageBuilder.head(pieces.of(words), NAME_TOKENS);
  }
}
