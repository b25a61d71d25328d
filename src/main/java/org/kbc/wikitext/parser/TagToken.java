package org.kbc.wikitext.parser;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One {@code <name ...>} or {@code </name>} that MediaWiki knows. Any other use of angle brackets is text.
 *
 * @param name in lower case
 * @param end the offset after the {@code >}
 */
public record TagToken(String name, Kind kind, boolean closes, boolean selfClosing, int end) {
  /** What a tag may hold. */
  public enum Kind {
    HTML, VOID, EXTENSION, VERBATIM;

    public boolean isExtension() {
      return this == EXTENSION || this == VERBATIM;
    }
  }

  private static final int LONGEST_NAME = "syntaxhighlight".length();
  private static final Map<String, Kind> KINDS = new Lexicon<Kind>()
      .add(Kind.HTML, """
          abbr, b, bdi, bdo, big, blockquote, caption, center, cite, code, data, dd, del, dfn, div, dl, dt, em, font,
          h1, h2, h3, h4, h5, h6, i, ins, kbd, li, mark, noinclude, ol, onlyinclude, p, q, rb, rp, rt, rtc, ruby, s,
          samp, small, span, strike, strong, sub, sup, table, tbody, td, tfoot, th, thead, time, tr, tt, u, ul, var""")
      .add(Kind.VOID, "br, hr, wbr")
      .add(Kind.EXTENSION, "gallery, includeonly, indicator, poem, ref, references")
      .add(Kind.VERBATIM, """
          categorytree, ce, charinsert, chem, graph, hiero, imagemap, inputbox, mapframe, maplink, math, nowiki, pre,
          score, section, source, syntaxhighlight, templatedata, templatestyles, timeline""")
      .toMap();

  /** The tag whose {@code <} is at the offset, if there is one. It never reads past the next {@code <}. */
  public static @Nullable TagToken at(String text, int start, int limit) {
    boolean closes = start + 1 < limit && text.charAt(start + 1) == '/';
    int nameStart = start + (closes ? 2 : 1);
    int at = nameStart;
    while (at < limit && at - nameStart < LONGEST_NAME && ScannedText.isAsciiLetterOrDigit(text.charAt(at))) {
      at++;
    }
    if (at >= limit || (text.charAt(at) > ' ' && text.charAt(at) != '>' && text.charAt(at) != '/')) {
      return null;
    }
    String name = text.substring(nameStart, at).toLowerCase(Locale.ROOT);
    Kind kind = KINDS.get(name);
    for (; kind != null && at < limit && text.charAt(at) != '<'; at++) {
      if (text.charAt(at) == '>') {
        return new TagToken(name, kind, closes, text.charAt(at - 1) == '/', at + 1);
      }
    }
    return null;
  }

  /** Whether the tag needs no partner. */
  boolean isComplete() {
    return selfClosing || kind == Kind.VOID;
  }
}
