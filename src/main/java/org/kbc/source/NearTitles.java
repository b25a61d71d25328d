package org.kbc.source;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kbc.article.Title;

/** Finds, among the titles that a source has, those that a user may have meant by a missing one. */
public final class NearTitles {
  private static final int MAX_SUGGESTIONS = 5;
  private static final int MAX_TYPOS = 2;
  private static final int LETTERS_PER_TYPO = 4;

  /** Ranks after the same letters (0) and one slip (2), before two slips (4). */
  private static final int BEGINS_ALIKE = 3;
  private static final int SHARES_WORDS = 5;
  private static final int UNRELATED = Integer.MAX_VALUE;

  private record Match(int rank, Title title) { }

  private static final Comparator<Match> BEST_FIRST = Comparator.comparingInt(Match::rank)
      .thenComparingInt(match -> match.title().text().length())
      .thenComparing(Match::title);

  private NearTitles() { }

  /** At most five of {@code known}, best first. It reads them once and keeps only the best. */
  public static List<Title> suggest(Title missing, Iterable<Title> known) {
    String wanted = fold(missing.text());
    if (wanted.isEmpty()) {
      return List.of();
    }
    TreeSet<Match> best = new TreeSet<>(BEST_FIRST);
    for (Title title : known) {
      int rank = title.equals(missing) ? UNRELATED : rank(wanted, fold(title.text()));
      if (rank != UNRELATED && best.add(new Match(rank, title)) && best.size() > MAX_SUGGESTIONS) {
        best.pollLast();
      }
    }
    return best.stream().map(Match::title).toList();
  }

  /** A title's words in lower case, without accents or punctuation: titles that fold alike are the nearest of all. */
  public static String fold(String title) {
    StringBuilder words = new StringBuilder(title.length());
    Normalizer.normalize(title, Normalizer.Form.NFD).codePoints().forEach(c -> {
      if (Character.isLetterOrDigit(c)) {
        words.appendCodePoint(Character.toLowerCase(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    });
    return words.toString().stripTrailing();
  }

  private static int rank(String wanted, String other) {
    int allowed = Math.min(MAX_TYPOS, wanted.length() / LETTERS_PER_TYPO);
    int typos = Math.abs(wanted.length() - other.length()) > allowed ? UNRELATED : typos(wanted, other);
    int rank = typos <= allowed ? 2 * typos : UNRELATED;
    if (other.startsWith(wanted.length() < LETTERS_PER_TYPO ? wanted + ' ' : wanted)) {
      return Math.min(rank, BEGINS_ALIKE);
    }
    return holdsWords(other, wanted) || holdsWords(wanted, other) ? Math.min(rank, SHARES_WORDS) : rank;
  }

  private static boolean holdsWords(String text, String words) {
    return words.length() > 2 && text.contains(words) && (' ' + text + ' ').contains(' ' + words + ' ');
  }

  /** Letters added, dropped, changed or swapped with a neighbour: the optimal string alignment distance. */
  private static int typos(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = IntStream.rangeClosed(0, b.length()).toArray();
    int[] row = new int[b.length() + 1];
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      int[] spare = beforeLast;
      beforeLast = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }
}
