package org.kbc.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Element;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;

/** Gathers text as a browser shows it, with single spaces, and the links in it. */
final class TextRun {
  private static final char SOFT_HYPHEN = 0xAD;
  private static final char NO_BREAK_SPACE = 0xA0;

  private char[] text = new char[128];
  private int length;
  private final List<Link> links = new ArrayList<>();

  void append(String more) {
    if (length + more.length() > text.length) {
      text = Arrays.copyOf(text, Math.max(2 * text.length, length + more.length()));
    }
    for (int i = 0; i < more.length(); i++) {
      char c = more.charAt(i);
      if (c > ' ' && c < 0x7F) {
        text[length++] = c;
      } else if (c <= NO_BREAK_SPACE || Character.isSpaceChar(c)) {
        if (length > 0 && text[length - 1] != ' ') {
          text[length++] = ' ';
        }
      } else if (!isInvisible(c)) {
        text[length++] = c;
      }
    }
  }

  /** Puts the separator right after the last word; after punctuation a space will do. */
  void separate(String separator) {
    length = trimmedLength();
    append(length == 0 || ",;:".indexOf(text[length - 1]) >= 0 ? " " : separator);
  }

  /** The separator, unless the break only stacks an index over another, as chemical formulas do. */
  void appendBreak(Element lineBreak, String separator) {
    Element parent = lineBreak.parent();
    if (parent == null || !parent.nameIs("span") || !parent.attr("style").contains("inline-block")) {
      separate(separator);
    }
  }

  /** Keeps a power apart from its base, so that ten cubed does not read as 103. */
  void beginSuperscript(Element superscript) {
    if (length > 0 && Character.isDigit(text[length - 1])) {
      String power = superscript.ownText();
      if (!power.isEmpty() && Character.isDigit(power.charAt(power.length() - 1))) {
        append("^");
      }
    }
  }

  int length() {
    return length;
  }

  /** Makes what was appended since {@code start} a link, unless that is blank. */
  void link(Title target, String fragment, int start) {
    int from = start < length && text[start] == ' ' ? start + 1 : start;
    int to = trimmedLength();
    if (from < to && (links.isEmpty() || links.get(links.size() - 1).end() <= from)) {
      links.add(new Link(target, fragment, from, to));
    }
  }

  String text() {
    return new String(text, 0, trimmedLength());
  }

  /** Whether there is a letter or a digit: a formula on a line of its own leaves only its punctuation. */
  boolean hasWords() {
    for (int i = 0; i < length; i++) {
      if (Character.isLetterOrDigit(Character.codePointAt(text, i, length))) {
        return true;
      }
    }
    return false;
  }

  Block toBlock(Block.Type type) {
    return new Block(type, text(), links, List.of());
  }

  void clear() {
    length = 0;
    links.clear();
  }

  private int trimmedLength() {
    return length > 0 && text[length - 1] == ' ' ? length - 1 : length;
  }

  /** Hints for line breaking and direction. The joiners U+200C and U+200D are part of words in some scripts. */
  private static boolean isInvisible(char c) {
    return c == SOFT_HYPHEN || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
  }
}
