package org.kbc.html;

import java.util.Optional;
import org.jsoup.nodes.Element;
import org.kbc.article.Title;

/** Says which article of the same wiki a link leads to. */
final class LinkTargets {
  private static final String DEFAULT_HOST = "en.wikipedia.org";

  private final String ownHost;

  /** A page that names no host is taken to be English Wikipedia's. */
  LinkTargets(String host) {
    this.ownHost = host.isEmpty() ? DEFAULT_HOST : host;
  }

  Optional<Title> articleOf(Element anchor) {
    String href = anchor.attr("href");
    if (href.isEmpty() || href.startsWith("#") || anchor.hasClass("external") || anchor.hasClass("extiw")) {
      return Optional.empty();
    }
    WikiUrl url = WikiUrl.parse(href);
    if (!url.host().isEmpty() && !url.host().equals(ownHost)) {
      return Optional.empty();
    }
    if (!url.query().isEmpty() && url.query().contains("action=") && !url.query().contains("redlink=1")) {
      return Optional.empty();
    }
    // The tooltip serves only where the path is of no usual form, as in a copy whose links were made local.
    return url.title().or(() -> Title.tryOf(anchor.attr("title"))).filter(Title::isArticle);
  }
}
