package org.kbc.extract;

import org.kbc.article.Article;

/** What CC BY-SA asks of a copy: where the text is from, that it was changed, and the licence. */
final class Attribution {
  private static final String LICENCE =
      "Wikipedia's text is under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/";
  private static final String ILLUSTRATIVE = "From the sample, whose text and references are illustrative.";

  private Attribution() { }

  static String of(Article article, boolean illustrative) {
    if (illustrative) {
      return ILLUSTRATIVE;
    }
    String source = article.url().isEmpty() ? article.title().text() : article.url();
    String revision = article.revision() == 0 ? "" : " (revision " + article.revision() + ")";
    return "Extracted and modified from " + source + revision + ". " + LICENCE;
  }
}
