package org.kbc.html;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kbc.article.Title;

/**
 * An address as a wiki page spells it, in parts.
 *
 * @param host in lower case and without a mobile label; empty in a relative address
 */
record WikiUrl(String host, String path, String query) {
  private static final List<String> ARTICLE_PATHS =
      List.of("./", "/wiki/index.php/", "/wiki/", "/index.php/", "/w/index.php/");
  private static final String SCRIPT = "/index.php";
  private static final String TITLE_PARAMETER = "title=";

  static WikiUrl parse(String href) {
    int hash = href.indexOf('#');
    int end = hash < 0 ? href.length() : hash;
    int mark = href.indexOf('?');
    int pathEnd = mark < 0 || mark > end ? end : mark;
    String query = pathEnd < end ? href.substring(pathEnd + 1, end) : "";
    if (!href.startsWith("//") && !href.startsWith("https://") && !href.startsWith("http://")) {
      return new WikiUrl("", href.substring(0, pathEnd), query);
    }
    int hostStart = href.indexOf("//") + 2;
    int slash = href.indexOf('/', hostStart);
    int hostEnd = slash < 0 || slash > pathEnd ? pathEnd : slash;
    String host = href.substring(hostStart, hostEnd).toLowerCase(Locale.ROOT).replace(".m.", ".");
    return new WikiUrl(host, href.substring(hostEnd, pathEnd), query);
  }

  /** The page that the address names, where it has one of MediaWiki's usual forms. */
  Optional<Title> title() {
    if (path.endsWith(SCRIPT)) {
      return Arrays.stream(query.split("&"))
          .filter(parameter -> parameter.startsWith(TITLE_PARAMETER))
          .findFirst()
          .flatMap(parameter -> Title.fromUrlPath(parameter.substring(TITLE_PARAMETER.length()).replace('+', ' ')));
    }
    for (String prefix : ARTICLE_PATHS) {
      if (path.startsWith(prefix)) {
        return Title.fromUrlPath(path.substring(prefix.length()));
      }
    }
    return Optional.empty();
  }
}
