package org.kbc.source.dump;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Title;

/**
 * What the header of an XML dump says of its wiki.
 *
 * @param database such as {@code enwiki}, or empty
 * @param articlePrefix what precedes a title in a page's URL, or empty
 * @param caseSensitive whether a title may begin with a small letter, as in Wiktionary
 */
public record SiteInfo(String database, String articlePrefix, boolean caseSensitive) implements Serializable {
  static final SiteInfo UNSTATED = new SiteInfo("", "", false);

  private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://\\S+");

  /** Whichever comes first: a query's {@code title=}, the usual article path, or all up to the last slash. */
  private static final Pattern BEFORE_TITLE = Pattern.compile(".*?[?&]title=|.*?/wiki/|.*?//.*/");

  /** From the header's fields; {@code base} is the URL of the main page. */
  static SiteInfo of(String database, String base, String letterCase) {
    Matcher prefix = BEFORE_TITLE.matcher(webAddress(base));
    return new SiteInfo(database, prefix.lookingAt() ? prefix.group() : "", letterCase.equals("case-sensitive"));
  }

  /** The URL if it leads to the web, else empty: exports make links of it. */
  static String webAddress(String url) {
    String absolute = url.startsWith("//") ? "https:" + url : url;
    return WEB_ADDRESS.matcher(absolute).matches() ? absolute : "";
  }

  String url(Title title) {
    return articlePrefix.isEmpty() ? "" : articlePrefix + title.urlPath();
  }

  Optional<Title> title(String spelling) {
    return Title.tryOf(spelling).map(normal -> caseSensitive ? new Title(spelling) : normal);
  }
}
