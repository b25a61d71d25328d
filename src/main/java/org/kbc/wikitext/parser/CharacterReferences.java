package org.kbc.wikitext.parser;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Decodes character references. */
final class CharacterReferences {
  private static final Pattern NUMERIC = Pattern.compile("#(?:([0-9]{1,7})|[xX]([0-9a-fA-F]{1,6}))");

  private CharacterReferences() { }

  /** The meaning of what stands between the ampersand and the semicolon; empty if it has none. */
  static String decode(String name) {
    if (!name.startsWith("#")) {
      return name.equals("nbsp") ? "\u00a0" : Entities.getByName(name);
    }
    Matcher number = NUMERIC.matcher(name);
    if (!number.matches()) {
      return "";
    }
    int code = number.group(1) != null ? Integer.parseInt(number.group(1)) : Integer.parseInt(number.group(2), 16);
    boolean legal = Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE
        && (!Character.isISOControl(code) || code == '\t' || code == '\n');
    return legal ? Character.toString(code) : "";
  }
}
