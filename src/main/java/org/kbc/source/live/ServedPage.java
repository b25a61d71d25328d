package org.kbc.source.live;

import java.util.Optional;
import java.util.regex.Pattern;
import org.kbc.article.Title;
import org.kbc.html.HtmlReader;
import org.kbc.html.PageIdentity;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.live.Transport.Reply;

/**
 * What a wiki served with status 200 when asked for an article.
 *
 * @param lookup the page, or that there is none
 * @param redirectsTo where the page is only a redirect's stub, which MediaWiki shows for a double redirect
 */
record ServedPage(Lookup lookup, Optional<Title> redirectsTo) {
  private static final Pattern OPENING = Pattern.compile("<html[\\s>]", Pattern.CASE_INSENSITIVE);
  private static final Pattern CLOSING = Pattern.compile("</html\\s*>", Pattern.CASE_INSENSITIVE);
  /** A wiki can be set to answer 200 for a page that it lacks. */
  private static final String NO_ARTICLE = "<div class=\"noarticletext";

  /** Rejects what must not be cached as the article: half a page, or an error page. */
  static ServedPage read(Reply reply, WikiAddress wiki) throws FetchException {
    String html = reply.body();
    // Where a reply states no length, this is the only sign of a connection that closed early.
    if (OPENING.matcher(html).find() && !CLOSING.matcher(html).find()) {
      throw FetchException.passing("sent a page that was cut short");
    }
    Optional<PageIdentity> identified = HtmlReader.identify(html);
    if (identified.map(PageIdentity::revision).orElse(0L) == 0 && html.contains(NO_ARTICLE)) {
      return new ServedPage(new Lookup.Missing(), Optional.empty());
    }
    PageIdentity identity =
        identified.orElseThrow(() -> FetchException.passing("answered with something that is not a wiki article"));
    String url = identity.url().isEmpty() ? wiki.article(identity.title()).toString() : identity.url();
    String fragment = identity.fragment().isEmpty() ? Title.fragmentOf(reply.url().toString()) : identity.fragment();
    Page page = new Page(identity.title(), identity.revision(), url, Page.Markup.HTML, html);
    return new ServedPage(new Lookup.Found(page, fragment), identity.redirectTarget());
  }
}
