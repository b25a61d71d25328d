package org.kbc.html;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.kbc.article.Title;

/** A page's title, revision and address: from its head, or from its skin where a browser saved it without scripts. */
final class PageHead {
  private static final int SNIPPET_LENGTH = 4000;
  private static final Pattern PARSOID_REVISION = Pattern.compile("/revision/(\\d{1,18})$");
  private static final Pattern PERMALINK_REVISION = Pattern.compile("[?&]oldid=(\\d{1,18})");
  private static final Pattern NUMBER = Pattern.compile("^(\\d{1,18})$");

  private final RawPage raw;
  private final PageConfig config;
  private final RawPage head;
  private final String canonical;
  private final String versionOf;

  PageHead(RawPage raw) {
    this.raw = raw;
    this.head = new RawPage(raw.head());
    this.config = new PageConfig(head.html());
    this.canonical = link("canonical");
    this.versionOf = link("dc:isVersionOf");
  }

  boolean isParsoid() {
    return !versionOf.isEmpty();
  }

  /** Whether nothing in the body could change the identity. A Parsoid stub says so only in its body. */
  boolean isConclusive() {
    return config.value("wgIsRedirect").equals("false");
  }

  Optional<Title> title() {
    return Title.tryOf(config.value("wgPageName"))
        .or(() -> WikiUrl.parse(url()).title())
        .or(() -> Title.tryOf(snippet("id", "firstHeading").select("h1#firstHeading").text()));
  }

  long revision() {
    return number(NUMBER, config.value("wgRevisionId"))
        .or(() -> number(PARSOID_REVISION, head.rootAttributes().get("about")))
        .or(() -> number(PERMALINK_REVISION, permalink()))
        .orElse(0L);
  }

  String url() {
    String address = isParsoid() ? versionOf : canonical;
    int hash = address.indexOf('#');
    String page = hash < 0 ? address : address.substring(0, hash);
    if (page.startsWith("//")) {
      return "https:" + page;
    }
    return page.startsWith("https://") || page.startsWith("http://") ? page : "";
  }

  /** The wiki's host, or empty where the page does not say. */
  String host() {
    return WikiUrl.parse(url().isEmpty() ? permalink() : url()).host();
  }

  boolean listsCategory(String name) {
    return config.lists("wgCategories", name);
  }

  Optional<PageIdentity> identity() {
    if (!showsAPage()) {
      return Optional.empty();
    }
    String stub = redirectHref();
    String fragment = Title.fragmentOf(stub.isEmpty() ? config.value("wgInternalRedirectTargetUrl") : stub);
    return title().map(title -> new PageIdentity(
        title, revision(), url(), fragment, Title.tryOf(config.value("wgRedirectedFrom")),
        WikiUrl.parse(stub).title()));
  }

  /** A wiki wraps its errors, forms and missing pages in the same skin as its articles. */
  private boolean showsAPage() {
    return !config.value("wgArticleId").equals("0")
        && !config.value("wgIsArticle").equals("false")
        && Set.of("", "view").contains(config.value("wgAction"));
  }

  private String redirectHref() {
    if (isConclusive()) {
      return "";
    }
    String parsoid = raw.attributesOfTagWith("rel", "mw:PageProp/redirect").get("href");
    return parsoid.isEmpty() ? snippet("class", "redirectText").select("a[href]").attr("href") : parsoid;
  }

  private String permalink() {
    return snippet("class", "printfooter").select(".printfooter a[href]").attr("href");
  }

  private Element snippet(String attribute, String word) {
    return Jsoup.parseBodyFragment(raw.from(attribute, word, SNIPPET_LENGTH)).body();
  }

  private String link(String rel) {
    return head.attributesOfTagWith("rel", rel).get("href").strip();
  }

  private static Optional<Long> number(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(Long.parseLong(matcher.group(1))) : Optional.empty();
  }
}
