package org.kbc.phrase;

import java.util.Arrays;
import java.util.Set;

/** Tells a full stop from the dot of an abbreviation or an initial, by the words on either side. */
final class SentenceEnds {
  private static final int LONGEST_LISTED_WORD = 12;

  /** Something always follows these. */
  private static final Set<String> LEADING = words("""
      Mr Mrs Ms Messrs Mme Dr Prof Rev Hon Fr Gen Col Maj Capt Cpt Lt Sgt Cmdr Adm Brig Gov Sen Rep Pres Mt Ft
      e.g E.g eg i.e I.e ie cf Cf viz vs Vs v approx Approx ca fl esp incl lit abbr syn trans pl var subsp""");

  /** These lead a number, and are ordinary words or units elsewhere. */
  private static final Set<String> NUMBERING = words("""
      No no Nos nos Nr Fig fig Figs figs Vol vol Vols vols p pp Eq eq Ch ch Sec sec Art art Op op Pt pt Mk Pat pat
      Ref ref Ver ver est Est max min avg pop b c d r Rs Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec""");

  /** These may or may not close a sentence. */
  private static final Set<String> TRAILING = words("""
      etc al Inc Ltd Co Corp Bros Pty Jr Sr St Ste Ave Rd Blvd Dept Univ Inst Assn Mfg Esq ed eds sp spp
      sq cu fl oz lb lbs ft yd wt""");

  /** Words that are capitalised only because they open a sentence. */
  private static final Set<String> OPENERS = words("""
      A An The This That These Those It Its He His She Her They Their We There Here In On At By For From To With
      Without As Of After Before During Since Until Between Among Under Over Through Despite According Because
      If When Where While Although Though However Thus Therefore Hence Then Also But And Or So Yet Such Some Many
      Most All Both Each Every Other Others Another One Two Several Few Today Later Once Only What Which Unlike
      Nevertheless Moreover Furthermore Instead Additionally Similarly Consequently""");

  private SentenceEnds() { }

  /** Whether the . ? or ! at {@code mark} ends a sentence, given that the next word starts at {@code next}. */
  static boolean isEnd(String text, int mark, int next) {
    int first = next;
    while (first + 1 < text.length() && "\"'([“‘«¿¡".indexOf(text.charAt(first)) >= 0) {
      first++;
    }
    char opening = text.charAt(first);
    if (!Character.isLetterOrDigit(opening) && opening != '$' && opening != '£' && opening != '€') {
      return false;
    }
    if (Character.isLowerCase(opening) && !isCamelCase(text, first)) {
      return false;
    }
    if (text.charAt(next) == '(' && Character.isDigit(opening)) {
      return false;
    }
    return text.charAt(mark) != '.' || isFullStop(text, mark, first);
  }

  /** As in iPhone and pH, which keep their small letter at the start of a sentence. */
  private static boolean isCamelCase(String text, int first) {
    return first + 1 < text.length() && Character.isUpperCase(text.charAt(first + 1));
  }

  private static boolean isFullStop(String text, int dot, int nextWord) {
    int from = dot;
    while (from > 0 && dot - from < LONGEST_LISTED_WORD && isLetterOrDot(text.charAt(from - 1))) {
      from--;
    }
    if (from == dot) {
      return dot < 2 || !text.startsWith(". .", dot - 2) || opensSentence(text, nextWord);
    }
    if (from > 0 && continuesSymbol(text.charAt(from - 1))) {
      return true;
    }
    String word = text.substring(from, dot);
    if (LEADING.contains(word)) {
      return false;
    }
    if (Character.isDigit(text.charAt(nextWord)) && NUMBERING.contains(word)) {
      return false;
    }
    boolean mayBeShortened = isInitial(word) || isDotted(word) || TRAILING.contains(word);
    return !mayBeShortened || opensSentence(text, nextWord);
  }

  /** The letters after such a character, as in 20 °C, 3D and m/s, are a unit or a code and no abbreviation. */
  private static boolean continuesSymbol(char c) {
    return Character.isDigit(c) || c == '°' || c == '/' || c == '&' || c == '·';
  }

  private static boolean isInitial(String word) {
    return word.length() == 1 && Character.isUpperCase(word.charAt(0));
  }

  /** As U.S, Ph.D, a.m and an ellipsis, but not example.org. */
  private static boolean isDotted(String word) {
    int dot = word.lastIndexOf('.');
    return dot >= 0 && word.length() - dot <= 2;
  }

  private static boolean opensSentence(String text, int from) {
    int to = from;
    while (to < text.length() && Character.isLetter(text.charAt(to))) {
      to++;
    }
    boolean anotherInitial = to < text.length() && text.charAt(to) == '.';
    return !anotherInitial && OPENERS.contains(text.substring(from, to));
  }

  private static boolean isLetterOrDot(char c) {
    return c == '.' || Character.isLetter(c);
  }

  private static Set<String> words(String list) {
    return Set.copyOf(Arrays.asList(list.split("\\s+", -1)));
  }
}
