package org.kbc.wikitext.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The first pass: pairs every opener with its closer in one scan, so that the parser never has to guess and go back.
 *
 * <p>As in MediaWiki there are two strengths. <em>Enclosures</em> (braces, links, comments, extension tags) hide the
 * pipes and line breaks inside them; their end is recorded at their start. <em>Pairs</em> (tables, HTML elements) hide
 * nothing and cannot cross an enclosure's border; their end is recorded negated.
 */
final class BracketMatcher {
  private static final String TABLE = "{|";

  /** How many unclosed elements a closing tag looks past. The bound keeps the pass linear. */
  private static final int MAX_UNCLOSED = 16;

  /** What the pass finds. */
  static final class Matches {
    final int[] ends;
    final Offsets enclosures;

    private Matches(int length) {
      ends = new int[length];
      enclosures = new Offsets(length);
    }

    private void addEnclosure(int start, int end) {
      ends[start] = end;
      enclosures.add(start);
    }

    private void addPair(int start, int end) {
      ends[start] = -end;
    }
  }

  /** A run of braces or brackets, of which {@code count} are still open. */
  private static final class Opener {
    final int start;
    final int firstMark;
    int count;
    boolean inSingleBracket;

    Opener(int start, int count, int firstMark) {
      this.start = start;
      this.count = count;
      this.firstMark = firstMark;
    }
  }

  /** One half of a pair. */
  private record Mark(String name, boolean opens, int start, int end) { }

  private final String text;
  private final char[] chars;
  private final Offsets signs;
  private final Matches matches;
  private final int limit;
  private final Deque<Opener> openers = new ArrayDeque<>();
  private final List<Mark> marks = new ArrayList<>();
  private final Set<String> neverClosed = new HashSet<>();
  private int openBraceRuns;

  private BracketMatcher(String text, char[] chars, Offsets signs, Matches matches, int limit) {
    this.text = text;
    this.chars = chars;
    this.signs = signs;
    this.matches = matches;
    this.limit = limit;
  }

  static Matches match(String text, char[] chars, Offsets signs) {
    Matches matches = new Matches(chars.length);
    new BracketMatcher(text, chars, signs, matches, chars.length).scan(0);
    return matches;
  }

  private void scan(int from) {
    int at = nextSign(lineStart(from));
    while (at < limit) {
      at = nextSign(switch (chars[at]) {
        case '{', '[' -> open(at);
        case '}' -> closeBraces(at);
        case ']' -> closeBrackets(at);
        case '<' -> angle(at);
        case '\n' -> lineStart(at + 1);
        default -> at + 1;
      });
    }
    pairMarksFrom(0);
  }

  private int nextSign(int from) {
    return signs.next(from, limit);
  }

  private int lineStart(int from) {
    int at = from;
    while (at < limit && (chars[at] == ' ' || chars[at] == '\t' || chars[at] == ':')) {
      at++;
    }
    if (at + 1 >= limit) {
      return at;
    }
    boolean opens = chars[at] == '{' && chars[at + 1] == '|';
    boolean closes = chars[at] == '|' && chars[at + 1] == '}'
        && !(openBraceRuns > 0 && at + 2 < limit && chars[at + 2] == '}');
    if (!opens && !closes) {
      return at;
    }
    marks.add(new Mark(TABLE, opens, at, at + 2));
    return at + 2;
  }

  private int open(int at) {
    int end = ScannedText.runEnd(chars, at, limit);
    if (end - at >= 2) {
      openers.push(new Opener(at, end - at, marks.size()));
      openBraceRuns += chars[at] == '{' ? 1 : 0;
    } else if (chars[at] == '[' && !openers.isEmpty()) {
      openers.element().inSingleBracket = true;
    }
    return end;
  }

  private int closeBraces(int from) {
    int end = ScannedText.runEnd(chars, from, limit);
    int at = from;
    while (end - at >= 2 && openBraceRuns > 0) {
      while (chars[openers.element().start] == '[') {
        openers.pop();
      }
      at = close(at, Math.min(3, Math.min(end - at, openers.element().count)));
    }
    return end;
  }

  private int closeBrackets(int from) {
    int end = ScannedText.runEnd(chars, from, limit);
    int at = from;
    // Of an odd run, the first closes an external link at the end of a caption.
    if ((end - at) % 2 == 1 && !openers.isEmpty() && openers.element().inSingleBracket) {
      openers.element().inSingleBracket = false;
      at++;
    }
    while (end - at >= 2 && !openers.isEmpty() && chars[openers.element().start] == '[') {
      at = close(at, 2);
    }
    return end;
  }

  private int close(int at, int width) {
    Opener opener = openers.element();
    opener.count -= width;
    matches.addEnclosure(opener.start + opener.count, at + width);
    pairMarksFrom(opener.firstMark);
    if (opener.count < 2) {
      openers.pop();
      openBraceRuns -= chars[opener.start] == '{' ? 1 : 0;
    }
    return at + width;
  }

  private int angle(int at) {
    if (at + 4 <= limit && text.startsWith("<!--", at)) {
      return comment(at);
    }
    TagToken tag = TagToken.at(text, at, limit);
    if (tag == null) {
      return at + 1;
    }
    if (tag.kind().isExtension()) {
      return tag.closes() ? tag.end() : extension(at, tag);
    }
    if (!tag.isComplete()) {
      marks.add(new Mark(tag.name(), !tag.closes(), at, tag.end()));
    }
    return at + 1;
  }

  private int comment(int at) {
    if (!neverClosed.contains("<!--")) {
      for (int end = at + 7; end <= limit; end++) {
        if (chars[end - 1] == '>' && chars[end - 2] == '-' && chars[end - 3] == '-') {
          matches.addEnclosure(at, end);
          return end;
        }
      }
      neverClosed.add("<!--");
    }
    return at + 4;
  }

  private int extension(int start, TagToken opening) {
    if (opening.isComplete()) {
      matches.addEnclosure(start, opening.end());
      return opening.end();
    }
    if (!neverClosed.contains(opening.name())) {
      for (int at = text.indexOf('<', opening.end()); at >= 0 && at + 1 < limit; at = text.indexOf('<', at + 1)) {
        TagToken closing = chars[at + 1] == '/' ? TagToken.at(text, at, limit) : null;
        if (closing != null && closing.name().equals(opening.name())
            && text.substring(at + 2 + closing.name().length(), closing.end() - 1).isBlank()) {
          // The first closer wins, so a tag never holds its own kind and this recursion stays shallow.
          if (opening.kind() == TagToken.Kind.EXTENSION) {
            new BracketMatcher(text, chars, signs, matches, at).scan(opening.end());
          }
          matches.addEnclosure(start, closing.end());
          return closing.end();
        }
      }
      neverClosed.add(opening.name());
    }
    return start + 1;
  }

  private void pairMarksFrom(int first) {
    if (first == marks.size()) {
      return;
    }
    List<Mark> scope = marks.subList(first, marks.size());
    List<Mark> open = new ArrayList<>();
    int openTables = 0;
    for (Mark mark : scope) {
      boolean table = mark.name().equals(TABLE);
      if (mark.opens()) {
        open.add(mark);
        openTables += table ? 1 : 0;
      } else if (!table) {
        pair(open, mark, MAX_UNCLOSED);
      } else if (openTables > 0) {
        pair(open, mark, open.size());
        openTables--;
      }
    }
    scope.clear();
  }

  private void pair(List<Mark> open, Mark closer, int reach) {
    for (int i = open.size() - 1; i >= Math.max(0, open.size() - reach); i--) {
      Mark opener = open.get(i);
      if (opener.name().equals(closer.name())) {
        matches.addPair(opener.start(), closer.end());
        open.subList(i, open.size()).clear();
        return;
      }
      if (opener.name().equals(TABLE)) {
        return;
      }
    }
  }
}
