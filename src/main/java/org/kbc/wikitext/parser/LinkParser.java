package org.kbc.wikitext.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Wikitext;

/** Reads links to pages, files and the web. */
final class LinkParser {
  private static final boolean[] NOT_IN_TITLE = ScannedText.asciiSet("[]{}<>");
  private static final boolean[] NOT_IN_URL = ScannedText.asciiSet("[]<>\"");
  private static final List<String> SCHEMES = List.of("http://", "https://", "//", "ftp://", "ftps://", "sftp://",
      "irc://", "ircs://", "gopher://", "telnet://", "nntp://", "git://", "svn://", "mailto:", "news:", "urn:");
  private static final int LONGEST_SCHEME = "gopher".length();

  private LinkParser() { }

  static @Nullable Node internal(Range range, int start, int end) {
    ScannedText source = range.source();
    int from = start + 2;
    int to = end - 2;
    int targetEnd = source.find('|', from, to);
    int first = source.skipBlank(from, targetEnd);
    if (!isTitle(source, first, targetEnd) || isWebAddress(source, first, targetEnd)) {
      return null;
    }
    Wikitext target = range.part(from, targetEnd);
    if (ScannedText.hasFileNamespaceAt(source.text, first)) {
      return range.fileLink(start, end, target, range.split('|', targetEnd + 1, to));
    }
    int trailEnd = end;
    boolean takesTrail = !ScannedText.hasWordAt(source.text, first, "category:");
    while (takesTrail && trailEnd < range.end() && source.chars[trailEnd] >= 'a' && source.chars[trailEnd] <= 'z') {
      trailEnd++;
    }
    return range.wikiLink(start, trailEnd, target, targetEnd < to ? range.part(targetEnd + 1, to) : null);
  }

  /** Whether the range could name a page, once its templates are expanded and its comments dropped. */
  static boolean isTitle(ScannedText source, int from, int to) {
    for (int at = source.nextSign(from, to); at < to; at = source.nextSign(source.next(at, to), to)) {
      char c = source.chars[at];
      if (c == '\n') {
        return source.skipBlank(at, to) == to;
      }
      if (c < NOT_IN_TITLE.length && NOT_IN_TITLE[c]
          && source.commentEnd(at, to) == 0 && !(c == '{' && source.enclosureEnd(at, to) > 0)) {
        return false;
      }
    }
    return from < to;
  }

  private static boolean isWebAddress(ScannedText source, int from, int to) {
    return source.chars[from] == 'h' && startsUrl(source, from, to);
  }

  static boolean startsUrl(ScannedText source, int at, int limit) {
    for (String scheme : SCHEMES) {
      int after = at + scheme.length();
      if (after < limit && ScannedText.hasWordAt(source.text, at, scheme)) {
        return isInUrl(source.chars[after]);
      }
    }
    return false;
  }

  static Node bracketed(Range range, int start, int end) {
    int urlEnd = urlEnd(range.source(), start + 1, end - 1);
    return range.externalLink(start, end, range.part(start + 1, urlEnd, Grammar.VERBATIM),
        range.part(urlEnd, end - 1));
  }

  /** The address in running text whose scheme ends at the colon and starts no earlier than {@code earliest}. */
  static @Nullable Node bare(Range range, int earliest, int colon) {
    ScannedText source = range.source();
    if (colon + 1 == range.end() || source.chars[colon + 1] != '/') {
      return null;
    }
    int start = colon;
    while (start > earliest && colon - start <= LONGEST_SCHEME && ScannedText.isAsciiLetter(source.chars[start - 1])) {
      start--;
    }
    if (!startsUrl(source, start, range.end())) {
      return null;
    }
    int end = urlEnd(source, colon, range.end());
    boolean balanced = source.find('(', start, end) < end;
    while (end > colon + 1 && (balanced ? ",;.:!?" : ",;.:!?)").indexOf(source.chars[end - 1]) >= 0) {
      end--;
    }
    return range.externalLink(start, end, range.part(start, end, Grammar.VERBATIM), range.part(end, end));
  }

  private static int urlEnd(ScannedText source, int from, int limit) {
    char[] chars = source.chars;
    int at = from;
    while (at < limit && isInUrl(chars[at]) && source.enclosureEnd(at, limit) == 0
        && !(chars[at] == '\'' && at + 1 < limit && chars[at + 1] == '\'')) {
      at++;
    }
    return at;
  }

  private static boolean isInUrl(char c) {
    return c < NOT_IN_URL.length ? c > ' ' && !NOT_IN_URL[c] : !Character.isSpaceChar(c);
  }
}
