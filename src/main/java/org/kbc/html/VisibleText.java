package org.kbc.html;

import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.kbc.article.Block;
import org.kbc.article.Limits;
import org.kbc.article.Title;

/** The words that an element shows, on one line, without footnote marks or furniture. */
final class VisibleText {
  private final TextRun run = new TextRun();
  private final String itemSeparator;
  private final Function<Element, Optional<Title>> linkedArticle;

  private VisibleText(String itemSeparator, Function<Element, Optional<Title>> linkedArticle) {
    this.linkedArticle = linkedArticle;
    this.itemSeparator = itemSeparator;
  }

  static String of(Element element) {
    return of(element, " ");
  }

  /** As {@link #of(Element)}, with the separator between lines and between the items of a list. */
  static String of(Element element, String itemSeparator) {
    VisibleText text = new VisibleText(itemSeparator, anchor -> Optional.empty());
    text.children(element, 0);
    return text.run.text();
  }

  /** A cell's words with their links, if it has any words. */
  static Optional<Block> withLinks(Element cell, Function<Element, Optional<Title>> linkedArticle) {
    VisibleText text = new VisibleText(", ", linkedArticle);
    text.children(cell, 0);
    return text.run.hasWords() ? Optional.of(text.run.toBlock(Block.Type.LIST_ITEM)) : Optional.empty();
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
      case ANCHOR -> {
        int start = run.length();
        children(element, depth);
        linkedArticle.apply(element)
            .ifPresent(target -> run.link(target, Title.fragmentOf(element.attr("href")), start));
      }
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
