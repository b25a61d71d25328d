package org.kbc.source;

import org.kbc.article.Article;
import org.kbc.common.KbcException;
import org.kbc.html.HtmlReader;
import org.kbc.wikitext.WikitextReader;

/** Reads a page in whichever markup its source holds it. */
public final class Pages {
  private Pages() { }

  /**
   * The page's article, under the source's title. The source's revision and address count where it gives them.
   *
   * @throws KbcException if the page is unreadable or over a limit
   */
  public static Article read(Page page) {
    return switch (page.markup()) {
      case WIKITEXT -> WikitextReader.read(page.title(), page.revision(), page.url(), page.text());
      case HTML -> identifiedAs(page, HtmlReader.read(page.text(), page.title()));
    };
  }

  private static Article identifiedAs(Page page, Article read) {
    return new Article(page.title(), page.revision() != 0 ? page.revision() : read.revision(),
        page.url().isEmpty() ? read.url() : page.url(), read.disambiguation(), read.sections(), read.citations(),
        read.referenceTexts(), read.categories(), read.infobox(), read.images());
  }
}
