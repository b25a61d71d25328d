package org.kbc.phrase;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What lift is worked out from.
 *
 * @param counts an article's unlinked nouns and adjectives seen three times or more, in lower case and the singular
 * @param words how many words the article has
 */
public record WordCounts(Map<String, Integer> counts, int words) {
  private static final int MIN_COUNT = 3;
  private static final int MIN_LETTERS = 3;

  public WordCounts {
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
  }

  /** A word is linked if the title or any anchor holds it, and a noun or adjective if WordNet knows it as one. */
  public static WordCounts of(Prose prose) {
    Map<String, Integer> spellings = new HashMap<>();
    Set<String> linked = new HashSet<>();
    Token.split(prose.title().text()).forEach(token -> linked.add(Inflection.singular(token.text())));
    int words = 0;
    for (Prose.Line line : prose.lines()) {
      for (Token token : line.tokens()) {
        if (token.isWord()) {
          words++;
          spellings.merge(token.text().toLowerCase(Locale.ROOT), 1, Integer::sum);
          if (line.links().stream().anyMatch(link -> link.start() < token.end() && token.start() < link.end())) {
            linked.add(Inflection.singular(token.text()));
          }
        }
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    spellings.forEach((word, count) -> {
      if (word.length() >= MIN_LETTERS && !FunctionWords.contains(word)) {
        counts.merge(Inflection.singular(word), count, Integer::sum);
      }
    });
    counts.values().removeIf(count -> count < MIN_COUNT);
    counts.keySet().removeIf(word -> linked.contains(word) || !isNounOrAdjective(word));
    return new WordCounts(counts, words);
  }

  /** WordNet lists participles such as "described" as adjectives, but in running text they are mostly verbs. */
  private static boolean isNounOrAdjective(String word) {
    return WordNet.isNoun(word) || (WordNet.isAdjective(word) && !word.endsWith("ed") && !word.endsWith("ing"));
  }
}
