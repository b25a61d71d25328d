package org.kbc.wikitext.expansion;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.wikitext.parser.ScannedText;

/** Applies {@code noinclude}, {@code includeonly} and {@code onlyinclude}. They act before all other markup. */
final class InclusionTags {
  private static final Pattern TAG =
      Pattern.compile("(?i)<(/?)(noinclude|includeonly|onlyinclude|nowiki)\\s*+(/?)>|<!--");
  private static final String ONLY = "onlyinclude";

  private InclusionTags() { }

  /** The text as the page itself shows it. */
  static String own(String text) {
    return hasTag(text) ? filter(text, "includeonly", false) : text;
  }

  /** Few articles have one, and leaping from tag to tag is many times quicker than the pattern. */
  private static boolean hasTag(String text) {
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      int name = text.startsWith("/", at + 1) ? at + 2 : at + 1;
      if (ScannedText.hasWordAt(text, name, "noinclude") || ScannedText.hasWordAt(text, name, "includeonly")
          || ScannedText.hasWordAt(text, name, ONLY)) {
        return true;
      }
    }
    return false;
  }

  /** The text as another page gets it. */
  static String included(String text) {
    return filter(withoutComments(text), "noinclude", true);
  }

  /** As {@link #included}, with what lies outside {@code onlyinclude} too. */
  static String includable(String text) {
    return filter(withoutComments(text), "noinclude", false);
  }

  static String withoutComments(String text) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int open = text.indexOf("<!--"); open >= 0; open = text.indexOf("<!--", from)) {
      int close = text.indexOf("-->", open + "<!--".length());
      if (close < 0) {
        break;
      }
      kept.append(text, from, open);
      from = close + "-->".length();
    }
    return from == 0 ? text : kept.append(text, from, text.length()).toString();
  }

  private static String filter(String text, String hiddenTag, boolean heedsOnly) {
    StringBuilder all = new StringBuilder();
    StringBuilder only = new StringBuilder();
    Set<String> open = new HashSet<>();
    Set<String> neverClosed = new HashSet<>();
    boolean hasOnly = false;
    Matcher tag = TAG.matcher(text);
    int copied = 0;
    for (int at = 0; tag.find(at);) {
      at = tag.end();
      String name = tag.group(2) == null ? "" : tag.group(2).toLowerCase(Locale.ROOT);
      boolean opens = name.isEmpty() || (tag.group(1).isEmpty() && tag.group(3).isEmpty());
      if (name.isEmpty() || name.equals("nowiki")) {
        at = opens ? after(name.isEmpty() ? "-->" : "</nowiki>", text, at, neverClosed) : at;
        continue;
      }
      if (!open.contains(hiddenTag)) {
        all.append(text, copied, tag.start());
        only.append(text, copied, open.contains(ONLY) ? tag.start() : copied);
      }
      copied = at;
      if (opens) {
        open.add(name);
        hasOnly |= name.equals(ONLY);
      } else if (tag.group(3).isEmpty()) {
        open.remove(name);
      }
    }
    String rest = open.contains(hiddenTag) ? "" : text.substring(copied);
    return heedsOnly && hasOnly ? only + (open.contains(ONLY) ? rest : "") : all + rest;
  }

  private static int after(String closer, String text, int from, Set<String> neverClosed) {
    int at = neverClosed.contains(closer) ? -1 : text.indexOf(closer, from);
    if (at < 0) {
      neverClosed.add(closer);
    }
    return at < 0 ? from : at + closer.length();
  }
}
