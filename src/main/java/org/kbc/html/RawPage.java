package org.kbc.html;

import java.util.Locale;
import org.jsoup.nodes.Attributes;
import org.jsoup.parser.Parser;

/** Finds landmarks in a page's text, so that only the parts that matter need parsing. */
final class RawPage {
  private static final String CONTENT_ID = "mw-content-text";
  private static final String CONTENT_CLASS = "mw-parser-output";

  /** How far before a marker its tag may begin; bounded so that a search stays linear. */
  private static final int MAX_TAG_LENGTH = 2000;

  private final String html;

  RawPage(String html) {
    this.html = html;
  }

  String html() {
    return html;
  }

  String head() {
    return html.substring(0, Math.max(0, headEnd()));
  }

  boolean hasWholeHead() {
    return headEnd() >= 0;
  }

  /** Whether the page goes on to its end. */
  boolean isWhole() {
    return html.lastIndexOf("</html>") >= 0 || html.lastIndexOf("</HTML>") >= 0;
  }

  /** Whether there are paragraphs but no document around them. */
  boolean isFragment() {
    return headEnd() < 0 && indexOfTag("<html") < 0 && indexOfTag("<title") < 0 && indexOfTag("</p>") >= 0;
  }

  boolean hasContent() {
    return contentStart() >= 0 && !hasTag("class", "noarticletext");
  }

  /** Where the element that holds the article begins, or -1. */
  int contentStart() {
    int start = tagWith("id", CONTENT_ID);
    return start >= 0 ? start : tagWith("class", CONTENT_CLASS);
  }

  boolean hasTag(String attribute, String word) {
    return tagWith(attribute, word) >= 0;
  }

  /** The attributes of the first tag that has the word in this attribute; none if there is no such tag. */
  Attributes attributesOfTagWith(String attribute, String word) {
    int start = tagWith(attribute, word);
    return start < 0 ? new Attributes() : attributesAt(start);
  }

  Attributes rootAttributes() {
    int start = indexOfTag("<html");
    return start < 0 ? new Attributes() : attributesAt(start);
  }

  /** Up to {@code length} characters from the first tag that has the word in this attribute; else nothing. */
  String from(String attribute, String word, int length) {
    int start = tagWith(attribute, word);
    return start < 0 ? "" : html.substring(start, Math.min(html.length(), start + length));
  }

  /** The same word in the page's text, in a style sheet or in another attribute does not count. */
  private int tagWith(String attribute, String word) {
    int tried = -1;
    for (int at = html.indexOf(word); at >= 0; at = html.indexOf(word, at + word.length())) {
      int start = tagStart(at);
      if (start > tried) {
        if ((' ' + attributesAt(start).get(attribute) + ' ').contains(' ' + word + ' ')) {
          return start;
        }
        tried = start;
      }
    }
    return -1;
  }

  private Attributes attributesAt(int tagStart) {
    String window = html.substring(tagStart + 1, Math.min(html.length(), tagStart + 2 * MAX_TAG_LENGTH));
    int end = window.indexOf('>');
    // The tag's name reads as one more attribute, which does no harm.
    return end < 0 ? new Attributes() : Parser.htmlParser().parseAttributes(window.substring(0, end));
  }

  private int headEnd() {
    int closer = indexOfTag("</head>");
    return closer >= 0 ? closer : indexOfTag("<body");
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

  private int indexOfTag(String lowerCase) {
    int at = html.indexOf(lowerCase);
    return at >= 0 ? at : html.indexOf(lowerCase.toUpperCase(Locale.ROOT));
  }
}
