package org.kbc.html;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.kbc.article.Limits;

/** The words that an element shows, on one line, without footnote marks or furniture. */
final class VisibleText {
  private final TextRun run = new TextRun();
  private final String itemSeparator;

  private VisibleText(String itemSeparator) {
    this.itemSeparator = itemSeparator;
  }

  static String of(Element element) {
    return of(element, " ");
  }

  /** As {@link #of(Element)}, with the separator between lines and between the items of a list. */
  static String of(Element element, String itemSeparator) {
    VisibleText text = new VisibleText(itemSeparator);
    text.children(element, 0);
    return text.run.text();
  }

  private void children(Element parent, int depth) {
    Limits.checkNesting(depth);
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      if (node instanceof TextNode words) {
        run.append(words.getWholeText());
      } else if (node instanceof Element element) {
        element(element, depth + 1);
      }
    }
  }

  private void element(Element element, int depth) {
    Construct construct = Construct.of(element);
    switch (construct) {
      case FURNITURE, FOOTNOTE_MARK, FOOTNOTE_LIST -> { }
      case LINE_BREAK -> run.appendBreak(element, element.nextSibling() == null ? " " : itemSeparator);
      case SUPERSCRIPT -> {
        run.beginSuperscript(element);
        children(element, depth);
      }
      default -> {
        boolean laterItem = construct == Construct.LIST_ITEM && element.previousElementSibling() != null;
        if (laterItem) {
          run.separate(itemSeparator);
        } else if (construct.breaksText()) {
          run.append(" ");
        }
        children(element, depth);
        if (construct.breaksText()) {
          run.append(" ");
        }
      }
    }
  }
}
