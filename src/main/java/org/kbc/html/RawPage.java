package org.kbc.html;

import java.util.List;
import java.util.Locale;

/** Finds landmarks in a page's text, so that only the parts that matter need parsing. */
final class RawPage {
  private static final String CONTENT_ID = "mw-content-text";
  private static final String CONTENT_CLASS = "mw-parser-output";

  /** How far before a marker its tag may begin; bounded so that a search stays linear. */
  private static final int MAX_TAG_LENGTH = 2000;

  private final String html;
  private final int headEnd;

  RawPage(String html) {
    this.html = html;
    int closer = indexOfTag("</head>");
    this.headEnd = closer >= 0 ? closer : indexOfTag("<body");
  }

  String html() {
    return html;
  }

  String head() {
    return html.substring(0, Math.max(0, headEnd));
  }

  boolean hasWholeHead() {
    return headEnd >= 0;
  }

  /** Whether the page goes on to its end. */
  boolean isWhole() {
    return html.lastIndexOf("</html>") > headEnd || html.lastIndexOf("</HTML>") > headEnd;
  }

  /** Whether there are paragraphs but no document around them. */
  boolean isFragment() {
    return headEnd < 0 && indexOfTag("<html") < 0 && indexOfTag("<title") < 0 && indexOfTag("</p>") >= 0;
  }

  boolean hasContent() {
    return contentStart() >= 0 && tagWith("noarticletext") < 0;
  }

  /** Where the element that holds the article begins, or -1. Its id may also be named by links and styles. */
  int contentStart() {
    for (String quote : List.of("\"", "'", "")) {
      int start = tagWith("id=" + quote + CONTENT_ID);
      if (start >= 0) {
        return start;
      }
    }
    return tagWith(CONTENT_CLASS);
  }

  /** Where the first tag that holds the marker begins, or -1. The same words in the page's text do not count. */
  int tagWith(String marker) {
    for (int at = html.indexOf(marker); at >= 0; at = html.indexOf(marker, at + marker.length())) {
      int start = tagStart(at);
      if (start >= 0 && !html.startsWith("<style", start) && isInMarkup(start, at)) {
        return start;
      }
    }
    return -1;
  }

  /** The text from the first tag that holds the marker, up to the given length; empty if there is none. */
  String from(String marker, int length) {
    int start = tagWith(marker);
    return start < 0 ? "" : html.substring(start, Math.min(html.length(), start + length));
  }

  private int tagStart(int inside) {
    for (int at = inside; at >= Math.max(0, inside - MAX_TAG_LENGTH); at--) {
      char c = html.charAt(at);
      if (c == '>') {
        return -1;
      }
      if (c == '<') {
        return at;
      }
    }
    return -1;
  }

  /** Rules out a less-than sign in a script or a comment: in a tag a name follows it, and then a space. */
  private boolean isInMarkup(int start, int marker) {
    int at = start + 1;
    while (at < marker && Character.isLetterOrDigit(html.charAt(at))) {
      at++;
    }
    return at > start + 1 && Character.isWhitespace(html.charAt(at));
  }

  private int indexOfTag(String lowerCase) {
    int at = html.indexOf(lowerCase);
    return at >= 0 ? at : html.indexOf(lowerCase.toUpperCase(Locale.ROOT));
  }
}
