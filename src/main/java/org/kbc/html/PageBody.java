package org.kbc.html;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;
import org.kbc.common.KbcException;

/**
 * The parsed parts of a page: its content, and the box of categories that follows it in a skin. The menus before and
 * after them are never parsed.
 */
record PageBody(Element content, @Nullable Element categoryBox) {
  /** Ten times as many as a very long article has, and few enough for a heap of 512 MB. */
  static final int MAX_ELEMENTS = 500_000;

  static PageBody parse(RawPage raw) {
    int start = Math.max(0, raw.contentStart());
    checkTagCount(raw.html(), start);
    try (StreamParser parser = new StreamParser(Parser.htmlParser())) {
      StringReader reader = new StringReader(raw.html());
      reader.skip(start);
      Iterator<Element> closed = parser.parse(reader, "").iterator();
      Element categoryBox = null;
      // Misnested tags make the parser repeat elements, so tags alone do not bound their number.
      for (int count = 0; categoryBox == null && closed.hasNext(); count++) {
        checkElementCount(count);
        Element element = closed.next();
        if (element.nameIs("div") && element.id().equals("catlinks")) {
          categoryBox = element;
        }
      }
      return new PageBody(contentOf(parser.document().body()), categoryBox);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Element contentOf(Element body) {
    Element first = body.firstElementChild();
    return first != null && (first.id().equals("mw-content-text") || first.hasClass("mw-parser-output")) ? first : body;
  }

  private static void checkTagCount(String html, int start) {
    int count = 0;
    for (int at = html.indexOf('<', start); at >= 0; at = html.indexOf('<', at + 1)) {
      if (!html.startsWith("/", at + 1)) {
        checkElementCount(++count);
      }
    }
  }

  private static void checkElementCount(int count) {
    if (count > MAX_ELEMENTS) {
      throw new KbcException(
          String.format(Locale.ROOT, "the page has more elements than the limit of %,d", MAX_ELEMENTS));
    }
  }
}
