package org.kbc.extract;

import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Section;
import org.kbc.export.TerminalText;
import org.kbc.source.Corpus.Entry;

/** A page as plain text: its title, headings and blocks with blank lines between, then its attribution. */
final class PageText {
  private PageText() { }

  static String of(Article article, boolean illustrative) {
    StringBuilder text = new StringBuilder(inert(article.title().text())).append('\n');
    for (Section section : article.sections()) {
      if (!section.heading().isEmpty()) {
        text.append('\n').append(inert(section.heading())).append('\n');
      }
      boolean inList = false;
      for (Block block : section.blocksAndRows()) {
        boolean item = block.type() == Block.Type.LIST_ITEM;
        text.append(item && inList ? "" : "\n").append(item ? "- " : "").append(inert(block.text())).append('\n');
        inList = item;
      }
    }
    return text.append('\n').append(inert(Attribution.of(article, illustrative))).append("\n\n").toString();
  }

  static String of(Entry.Redirect redirect) {
    return inert(redirect.from().text()) + "\n\nRedirects to " + inert(target(redirect)) + "\n\n";
  }

  static String target(Entry.Redirect redirect) {
    return redirect.to().text() + (redirect.fragment().isEmpty() ? "" : "#" + redirect.fragment());
  }

  /** As {@link TerminalText#inert}, but quick for the nearly all text that is plainly harmless. */
  static String inert(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c >= 0x7F && c < 0xA0) || c >= 0x2028) {
        return TerminalText.inert(text);
      }
    }
    return text;
  }
}
