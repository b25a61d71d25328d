package org.kbc.wikitext.parser;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Builds a look-up table from comma-separated names, so that long lists of tags and templates stay legible. */
public final class Lexicon<T> {
  private final Map<String, T> entries = new HashMap<>();

  public static Set<String> setOf(String names) {
    return new Lexicon<Boolean>().add(true, names).toMap().keySet();
  }

  public Lexicon<T> add(T value, String names) {
    for (String name : names.split(",")) {
      if (entries.put(name.strip(), value) != null) {
        throw new IllegalArgumentException("listed twice: " + name);
      }
    }
    return this;
  }

  public Map<String, T> toMap() {
    return Collections.unmodifiableMap(entries);
  }
}
