package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.wikitext.parser.ScannedText;

/** Gathers the words of one block with single spaces, and the places of its links and gaps. */
final class TextBuilder {
  private static final char[] NO_CHARS = {};
  private static final int LEAST_ROOM = 64;

  private final List<Link> links = new ArrayList<>();
  private final List<Integer> gaps = new ArrayList<>();
  private char[] chars = NO_CHARS;
  private int length;
  private boolean afterOmission;

  int length() {
    return length;
  }

  void append(String text) {
    if (!text.isEmpty()) {
      append(text.toCharArray(), 0, text.length());
    }
  }

  void append(char[] text, int from, int to) {
    int start = afterOmission ? tidy(text, from, to) : from;
    if (length + to - start > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(LEAST_ROOM, 2 * (length + to - start)));
    }
    for (int at = start; at < to; at++) {
      int end = plainEnd(text, at, to, length == 0 ? ' ' : chars[length - 1]);
      System.arraycopy(text, at, chars, length, end - at);
      length += end - at;
      at = end;
      if (at < to) {
        appendIrregular(text[at]);
      }
    }
  }

  /** Where the printable ASCII with single spaces ends, which is copied as it stands. */
  private static int plainEnd(char[] text, int from, int to, char before) {
    char previous = before;
    for (int at = from; at < to; at++) {
      char c = text[at];
      if (c < ' ' || c > '~' || ScannedText.areSpaces(previous, c)) {
        return at;
      }
      previous = c;
    }
    return to;
  }

  private void appendIrregular(char c) {
    if (c > 0xA0 && !Character.isSpaceChar(c)) {
      if (!isInvisible(c)) {
        chars[length++] = c;
      }
    } else if (length > 0 && chars[length - 1] != ' ') {
      chars[length++] = ' ';
    }
  }

  /** Soft hyphens, zero-width spaces, direction marks, word joiners and byte-order marks. */
  private static boolean isInvisible(char c) {
    return c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
  }

  /** Drops the punctuation that an omission has stranded, and answers where the text goes on. */
  private int tidy(char[] text, int from, int to) {
    int at = from;
    boolean inBrackets = last() == '(';
    while (inBrackets && at < to && " ,;".indexOf(text[at]) >= 0) {
      at++;
    }
    afterOmission = at == to;
    if (at < to && inBrackets && text[at] == ')') {
      trimEnd();
      length--;
      trimEnd();
      return at + 1;
    }
    if (at < to && ",;.)".indexOf(text[at]) >= 0) {
      trimEnd();
    }
    return at;
  }

  /** The last character that is not a space, or 0. */
  char last() {
    int end = trimmedLength();
    return end == 0 ? 0 : chars[end - 1];
  }

  void trimEnd() {
    length = trimmedLength();
  }

  private int trimmedLength() {
    return length > 0 && chars[length - 1] == ' ' ? length - 1 : length;
  }

  /** Notes that something which a reader would see is left out here. */
  void omit() {
    afterOmission = true;
  }

  /** Notes that words of the sentence are missing here. */
  void gap() {
    omit();
    gaps.add(length);
  }

  /** Forgets the gaps at the very end: they stood on a line of their own, not in a sentence. */
  void dropGapsFrom(int offset) {
    while (!gaps.isEmpty() && gaps.get(gaps.size() - 1) >= offset) {
      gaps.remove(gaps.size() - 1);
    }
  }

  /** Links everything appended since the offset, unless part of it is linked already. */
  void linkFrom(int offset, Title target, String fragment) {
    int start = offset < length && chars[offset] == ' ' ? offset + 1 : offset;
    int end = trimmedLength();
    if (start < end && (links.isEmpty() || links.get(links.size() - 1).end() <= start)) {
      links.add(new Link(target, fragment, start, end));
    }
  }

  /** The block so far, if it has any word; the builder is then empty again. */
  Optional<Block> take(Block.Type type) {
    trimEnd();
    Optional<Block> block = Optional.empty();
    if (hasWord()) {
      gaps.replaceAll(gap -> Math.min(gap, length));
      links.removeIf(link -> link.end() > length);
      block = Optional.of(new Block(type, toString(), links, gaps));
    }
    length = 0;
    afterOmission = false;
    links.clear();
    gaps.clear();
    return block;
  }

  private boolean hasWord() {
    for (int at = 0; at < length; at++) {
      if (Character.isLetterOrDigit(Character.codePointAt(chars, at, length))) {
        return true;
      }
    }
    return false;
  }

  /** What has been appended since the offset, without surrounding space. */
  String from(int offset) {
    return offset < length ? new String(chars, offset, length - offset).strip() : "";
  }

  @Override
  public String toString() {
    return new String(chars, 0, trimmedLength());
  }
}
