package org.kbc.phrase;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.kbc.common.BadInputException;

/** Ranks an article's words by lift: how much commoner each is there than in general English. Thread-safe. */
public final class WordLift {
  /** A word, how often the article has it, and its lift. */
  public record Word(String text, int count, double lift) { }

  private final Map<String, Long> general;
  private final double total;

  private WordLift(Map<String, Long> general, double total) {
    this.general = general;
    this.total = total;
  }

  /** Takes general frequencies from a {@code word,count} file. Throws {@link BadInputException} if it is not one. */
  public static WordLift fromFile(Path file) {
    Map<String, Long> counts = FrequencyFile.read(file);
    return new WordLift(counts, sum(counts));
  }

  /**
   * Takes general frequencies from the pages at hand. They are pooled with WordNet's small sample of general English,
   * since one page measured against itself alone would give every word the same lift.
   */
  public static WordLift fromPages(Collection<WordCounts> pages) {
    Map<String, Long> counts = WordNet.taggedCounts();
    double total = sum(counts);
    for (WordCounts page : pages) {
      page.counts().forEach((word, count) -> counts.merge(word, count.longValue(), Long::sum));
      total += page.words();
    }
    return new WordLift(counts, total);
  }

  /** The page's words, highest lift first. A word that general English lacks is taken to occur once there. */
  public List<Word> rank(WordCounts page) {
    return page.counts().entrySet().stream()
        .map(entry -> new Word(entry.getKey(), entry.getValue(),
            entry.getValue() * total / page.words() / generalCount(entry.getKey())))
        .sorted(Comparator.comparingDouble(Word::lift).reversed().thenComparing(Word::text))
        .toList();
  }

  private double generalCount(String word) {
    return Math.max(1, Inflection.forms(word).stream().mapToDouble(form -> general.getOrDefault(form, 0L)).sum());
  }

  private static double sum(Map<String, Long> counts) {
    return counts.values().stream().mapToDouble(Long::doubleValue).sum();
  }
}
