package org.kbc.wikitext.reader;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.kbc.article.Article;
import org.kbc.article.PagePart;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.article.rules.Hatnotes;
import org.kbc.article.rules.SetIndex;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;

/** Puts a parsed page's prose, citations and metadata together. */
public final class ArticleReader {
  private ArticleReader() { }

  /**
   * Reads the page. A redirect gives an article with no text.
   *
   * @param drawnOn what the expansion of the page found, to which the skipped templates are added
   */
  public static Article read(Title title, long revision, String url, Wikitext page, boolean isRedirect,
      Transclusions drawnOn) {
    Set<String> skipped = new LinkedHashSet<>();
    Consumer<Template> skip = template -> skipped.add(template.name());
    PageMetadata metadata = PageMetadata.of(page);
    List<WikitextChapter> chapters = BodyReader.read(page, title, skip);
    List<Section> body = isRedirect ? List.of(new Section("", 1, List.of()))
        : chapters.stream().filter(chapter -> chapter.part() == PagePart.BODY).map(WikitextChapter::section).toList();
    boolean offersChoices =
        metadata.isDisambiguation() || SetIndex.offersChoices(title, body, metadata.isTaggedAsSetIndex());
    Footnotes.Sources sources = metadata.footnotes().read(chapters, skip);
    return new Article(title, revision, url, offersChoices,
        offersChoices ? body : body.stream().map(Hatnotes::removeFrom).toList(), sources.citations(), sources.texts(),
        metadata.categories(), metadata.infobox(), metadata.images(),
        new Transclusions(drawnOn.dependencies(), drawnOn.lacking(), List.copyOf(skipped)));
  }
}
