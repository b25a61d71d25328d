package org.kbc.method;

import org.kbc.article.Article;
import org.kbc.method.essential.LinkedText;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBuilder;
import org.kbc.model.bert.WordPieces;

/** What the kind head reads: an article's title and its first words. */
public final class KindPassage {
  private static final int TITLE_TOKENS = 14;
  private static final int OPENING_TOKENS = 44;

  private KindPassage() { }

  public static Passage of(Article article, WordPieces pieces) {
    PassageBuilder builder = new PassageBuilder(pieces);
    Passage.Span title = builder.first(PassageBuilder.head(pieces.of(article.title().text()), TITLE_TOKENS));
    Passage.Span opening = builder.second(PassageBuilder.head(pieces.of(LinkedText.opening(article)), OPENING_TOKENS));
    return builder.ask(title, opening).build();
  }
}
