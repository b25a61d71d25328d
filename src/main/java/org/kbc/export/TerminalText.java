package org.kbc.export;

import java.util.regex.Pattern;

/** Makes text from users or pages safe to print. */
public final class TerminalText {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;
  private static final Pattern NO_WIDTH = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");
  /** The bulk of the wide characters of UAX #11: East Asian scripts, full-width forms and emoji. */
  private static final Pattern DOUBLE_WIDTH = Pattern.compile(
      "[\\p{IsHan}\\x{3000}-\\x{30FF}\\x{AC00}-\\x{D7A3}\\x{FF01}-\\x{FF60}\\x{1F300}-\\x{1FAFF}]");

  private TerminalText() { }

  /**
   * The text on one line, with nothing that a terminal would obey. Line breaks and tabs become spaces; other control
   * characters, and those that reorder text, become U+FFFD.
   */
  public static String inert(String text) {
    StringBuilder inert = new StringBuilder(text.length());
    text.codePoints().map(TerminalText::standIn).forEach(inert::appendCodePoint);
    return inert.toString();
  }

  /** How many columns of a terminal the text takes. */
  static int width(String text) {
    String visible = NO_WIDTH.matcher(text).replaceAll("");
    return visible.codePointCount(0, visible.length()) + (int) DOUBLE_WIDTH.matcher(visible).results().count();
  }

  /** Whether the code point does something other than show itself, or is no character at all. */
  static boolean isUnsafe(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
      default -> reordersText(codePoint) || codePoint == 0xFFFE || codePoint == 0xFFFF;
    };
  }

  private static int standIn(int codePoint) {
    if (!isUnsafe(codePoint)) {
      return codePoint;
    }
    return Character.isWhitespace(codePoint) ? ' ' : REPLACEMENT_CHARACTER;
  }

  /** The embeddings, overrides and isolates of Unicode's bidirectional algorithm (UAX #9, section 2). */
  private static boolean reordersText(int codePoint) {
    return (codePoint >= 0x202A && codePoint <= 0x202E) || (codePoint >= 0x2066 && codePoint <= 0x2069);
  }
}
