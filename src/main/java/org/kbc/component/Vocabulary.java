package org.kbc.component;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.kbc.article.Article;
import org.kbc.phrase.Acronyms;
import org.kbc.phrase.Prose;
import org.kbc.phrase.WordCounts;

/**
 * The words that mark an article out. They inform the reader and do not affect the tree.
 *
 * @param acronyms each acronym that the article defines, with what it stands for
 * @param wordCounts unlinked nouns and adjectives seen three times or more, from which lift is worked out
 * @param words how many words the article has
 */
public record Vocabulary(Map<String, String> acronyms, Map<String, Integer> wordCounts, int words) {
  public static final Vocabulary EMPTY = new Vocabulary(Map.of(), Map.of(), 0);

  public Vocabulary {
    acronyms = Collections.unmodifiableMap(new TreeMap<>(acronyms));
    wordCounts = Collections.unmodifiableMap(new TreeMap<>(wordCounts));
  }

  public static Vocabulary of(Article article) {
    return of(Prose.of(article));
  }

  public static Vocabulary of(Prose prose) {
    WordCounts counts = WordCounts.of(prose);
    return new Vocabulary(Acronyms.definedIn(prose), counts.counts(), counts.words());
  }

  /** The counts as {@link org.kbc.phrase.WordLift} takes them. */
  public WordCounts counts() {
    return new WordCounts(wordCounts, words);
  }
}
