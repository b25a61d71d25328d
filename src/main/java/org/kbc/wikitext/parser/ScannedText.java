package org.kbc.wikitext.parser;

/** A page's characters, and where each construct that opens in them closes. */
public final class ScannedText {
  /** The characters with which markup may begin, end or be divided. Searches leap over the words between them. */
  private static final byte[] SIGNS = Offsets.tableOf("{}[]<>&'_:|=\n");

  public final String text;
  public final char[] chars;
  private final int[] ends;
  private final Offsets signs;
  private final Offsets enclosures;

  public ScannedText(String text) {
    this.text = text;
    this.chars = text.toCharArray();
    this.signs = Offsets.of(SIGNS, chars);
    BracketMatcher.Matches matches = BracketMatcher.match(text, chars, signs);
    this.ends = matches.ends;
    this.enclosures = matches.enclosures;
  }

  /** The first character in the range that may be markup, or else {@code to}. */
  int nextSign(int from, int to) {
    return signs.next(from, to);
  }

  /** Where the first enclosure in the range opens, or else {@code to}. */
  public int nextEnclosure(int from, int to) {
    return enclosures.next(from, to);
  }

  /** The end of the template, link, comment or extension tag that opens here and closes by the limit, or else 0. */
  public int enclosureEnd(int at, int limit) {
    int end = ends[at];
    return end > 0 && end <= limit ? end : 0;
  }

  /** The end of the table or HTML element that opens here and closes by the limit, or else 0. */
  public int pairEnd(int at, int limit) {
    int end = -ends[at];
    return end > 0 && end <= limit ? end : 0;
  }

  /** The offset after the character or the whole enclosure that starts here. */
  public int next(int at, int limit) {
    int end = ends[at];
    return end > 0 && end <= limit ? end : at + 1;
  }

  /** The first place of a character outside all enclosures, or else {@code to}. */
  public int find(char wanted, int from, int to) {
    boolean leaps = SIGNS[wanted] == 1;
    int at = from;
    while (at < to && chars[at] != wanted) {
      at = leaps ? nextSign(next(at, to), to) : next(at, to);
    }
    return Math.min(at, to);
  }

  /** The first line break outside all enclosures and tables, or else {@code to}. */
  public int lineEnd(int from, int to) {
    int at = nextSign(from, to);
    while (at < to && chars[at] != '\n') {
      at = nextSign(Math.max(next(at, to), chars[at] == '{' ? pairEnd(at, to) : 0), to);
    }
    return at;
  }

  /** Whether an enclosure opens in the range. */
  public boolean holdsEnclosure(int from, int to) {
    return nextEnclosure(from, to) < to;
  }

  /** The end of the comment that opens here, or else 0. */
  public int commentEnd(int at, int limit) {
    return chars[at] == '<' && at + 1 < limit && chars[at + 1] == '!' ? enclosureEnd(at, limit) : 0;
  }

  /** The first offset that is neither white space nor in a comment, or else {@code to}. */
  public int skipBlank(int from, int to) {
    int at = from;
    while (at < to && (chars[at] <= ' ' || commentEnd(at, to) > 0)) {
      at = next(at, to);
    }
    return at;
  }

  /** The range without comments or surrounding white space. */
  public String stripped(int from, int to) {
    int first = skipBlank(from, to);
    int last = to;
    while (last > first && chars[last - 1] <= ' ') {
      last--;
    }
    String whole = text.substring(first, last);
    if (whole.indexOf('<') < 0) {
      return whole;
    }
    StringBuilder kept = new StringBuilder();
    for (int at = first; at < last; at = Math.max(at + 1, commentEnd(at, last))) {
      if (commentEnd(at, last) == 0) {
        kept.append(chars[at]);
      }
    }
    return kept.toString().trim();
  }

  /** Whether the text at the offset goes on with a word of lower-case ASCII, in either case. */
  public static boolean hasWordAt(String text, int at, String word) {
    if (at + word.length() > text.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      char c = text.charAt(at + i);
      if ((c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The offset after the run of one character that starts here. */
  public static int runEnd(char[] chars, int at, int limit) {
    int end = at + 1;
    while (end < limit && chars[end] == chars[at]) {
      end++;
    }
    return end;
  }

  /** A table that tells by index whether an ASCII character is among those given. */
  public static boolean[] asciiSet(String members) {
    boolean[] set = new boolean[128];
    members.chars().forEach(member -> set[member] = true);
    return set;
  }

  /** One test for both characters: a branch on each word's end would be mispredicted all the time. */
  public static boolean areSpaces(char first, char second) {
    return ((first ^ ' ') | (second ^ ' ')) == 0;
  }

  public static boolean isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isAsciiLetterOrDigit(char c) {
    return isAsciiLetter(c) || (c >= '0' && c <= '9');
  }

  /** Whether the text goes on with the file namespace and its colon. */
  public static boolean hasFileNamespaceAt(String text, int at) {
    int colon = hasWordAt(text, at, "file") ? at + 4
        : hasWordAt(text, at, "image") ? at + 5 : text.length();
    return text.startsWith(":", colon) || text.startsWith(" :", colon);
  }
}
