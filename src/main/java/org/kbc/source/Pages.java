package org.kbc.source;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.html.HtmlReader;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.WikitextReader;

/** Reads a page in whichever markup its source holds it. */
public final class Pages {
  private Pages() { }

  /** The page's article without the help of other pages, as in a stream. */
  public static Article read(Page page) {
    return read(page, OtherPages.NONE);
  }

  /**
   * The page's article, under the source's title. The source's revision and address count where it gives them.
   *
   * @throws KbcException if the page is unreadable or over a limit
   */
  public static Article read(Page page, OtherPages others) {
    return switch (page.markup()) {
      case WIKITEXT -> WikitextReader.read(page.title(), page.revision(), page.url(), page.text(), others);
      case HTML -> identifiedAs(page, HtmlReader.read(page.text(), page.title()));
    };
  }

  /** The source's pages, for templates and transclusion. Each set is announced by {@link PageSource#expect}. */
  public static OtherPages of(PageSource source) {
    return new SourcePages(source.asWikitext());
  }

  /**
   * Whether what an article drew on is still as it was. In a fixed source nothing changes, but text that could not be
   * had when the article was read in a stream can be had now.
   */
  public static boolean isCurrent(Transclusions transclusions, PageSource source) {
    boolean fixed = source.info().fixed();
    List<Transclusions.Dependency> doubtful = transclusions.dependencies().stream()
        .filter(dependency -> !fixed || dependency.status() == Transclusions.Status.UNAVAILABLE).toList();
    if (doubtful.isEmpty()) {
      return true;
    }
    Map<Title, OtherPages.Answer> now =
        of(source).find(doubtful.stream().map(Transclusions.Dependency::title).collect(Collectors.toSet()));
    return doubtful.stream()
        .allMatch(then -> Objects.requireNonNull(now.get(then.title())).asDependency(then.title()).equals(then));
  }

  private static Article identifiedAs(Page page, Article read) {
    return new Article(page.title(), page.revision() != 0 ? page.revision() : read.revision(),
        page.url().isEmpty() ? read.url() : page.url(), read.disambiguation(), read.sections(), read.citations(),
        read.referenceTexts(), read.categories(), read.infobox(), read.images());
  }
}
