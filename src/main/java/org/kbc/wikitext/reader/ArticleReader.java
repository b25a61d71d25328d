package org.kbc.wikitext.reader;

import java.util.List;
import org.kbc.article.Article;
import org.kbc.article.PagePart;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.wikitext.Wikitext;

/** Puts a parsed page's prose, citations and metadata together. */
public final class ArticleReader {
  private ArticleReader() { }

  /** A redirect gives an article with no text. */
  public static Article read(Title title, long revision, String url, Wikitext page, boolean isRedirect,
      Transclusions transclusions) {
    PageMetadata metadata = PageMetadata.of(page);
    List<WikitextChapter> chapters = BodyReader.read(page, title);
    List<Section> body = isRedirect ? List.of(new Section("", 1, List.of()))
        : chapters.stream().filter(chapter -> chapter.part() == PagePart.BODY).map(WikitextChapter::section).toList();
    Footnotes.Sources sources = metadata.footnotes().read(chapters);
    return new Article(title, revision, url, metadata.isDisambiguation(), body, sources.citations(), sources.texts(),
        metadata.categories(), metadata.infobox(), metadata.images(), transclusions);
  }
}
