package org.kbc.wikitext;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.common.KbcException;
import org.kbc.wikitext.expansion.Expansion;
import org.kbc.wikitext.parser.ScannedText;
import org.kbc.wikitext.reader.ArticleReader;
import org.kbc.wikitext.reader.InlineRenderer;

/** Reads a page's wikitext into the same {@link Article} that its HTML gives. Stateless and thread-safe. */
public final class WikitextReader {
  private static final String REDIRECT = "#redirect";
  private static final int LONGEST_LINK = 4096;

  private WikitextReader() { }

  /** Reads one revision by itself. What it takes from other pages is listed as lacking. */
  public static Article read(Title title, long revision, String url, String wikitext) {
    return read(title, revision, url, wikitext, OtherPages.NONE);
  }

  /**
   * Reads one revision, with its templates and the text that it takes from other pages. A redirect gives an article
   * with no text.
   *
   * @param revision its id, or 0 where it is not known
   * @param url the canonical address, or empty where there is none
   * @throws KbcException if the page is over one of the limits in {@link Wikitext}
   */
  public static Article read(Title title, long revision, String url, String wikitext, OtherPages others) {
    boolean isRedirect = redirect(wikitext).isPresent();
    Expansion expanded = Expansion.of(title, Wikitext.parse(wikitext), isRedirect ? OtherPages.NONE : others);
    return ArticleReader.read(title, revision, url, expanded.page(), isRedirect,
        new Transclusions(expanded.dependencies(), expanded.lacking(), List.of()));
  }

  /**
   * Asks {@code others} for all that reading these pages will ask for, in as few calls as can be. A source that keeps
   * its answers can so fetch the templates of many pages together.
   */
  public static void prefetch(Map<Title, String> wikitexts, OtherPages others) {
    Expansion.prefetch(wikitexts, others);
  }

  /** Where the page leads, if it is a redirect. This looks at its first line only. */
  public static Optional<Redirect> redirect(String wikitext) {
    int at = skipSpace(wikitext, 0);
    if (!ScannedText.hasWordAt(wikitext, at, REDIRECT)) {
      return Optional.empty();
    }
    at = skipSpace(wikitext, at + REDIRECT.length());
    at = wikitext.startsWith(":", at) ? skipSpace(wikitext, at + 1) : at;
    int end = wikitext.indexOf("]]", at);
    if (end < 0 || end - at > LONGEST_LINK
        || !(Wikitext.parse(wikitext.substring(at, end + 2)).nodes().get(0) instanceof WikiLink link)) {
      return Optional.empty();
    }
    String target = InlineRenderer.targetOf(link.target());
    return Title.fromUrlPath(target).map(title -> new Redirect(title, Title.fragmentOf(target)));
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == 0xFEFF)) {
      at++;
    }
    return at;
  }

  /**
   * The page that a redirect names.
   *
   * @param fragment the section, with spaces, or empty
   */
  public record Redirect(Title target, String fragment) { }
}
