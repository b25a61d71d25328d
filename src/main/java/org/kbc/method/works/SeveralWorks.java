package org.kbc.method.works;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a footnote written by hand into the works that it names. */
final class SeveralWorks {
  /** A semicolon or "see also", or the full stop after the number that ends a reference. */
  private static final Pattern BOUNDARY = Pattern.compile(
      "; ?|(?<=[\\dX)])\\. |(?<=[\\d.,)]) (?=(?i:see also|and also) )|(?<=\\d\\d|\\)),? (?=and )| • ");
  private static final Pattern BEGINNING = Pattern.compile(Wording.LEAD_IN + Wording.AUTHOR);
  private static final Pattern ENDS_WITH_DATE = Pattern.compile("[\\p{L}.,] \\(?[\\w ,-]{0,14}\\d{4}\\)?$");
  private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{3,}+");

  /** How far from a boundary the marks of a reference are sought; it keeps the time linear. */
  private static final int WINDOW = 400;
  private static final int MIN_WORDS = 5;

  private SeveralWorks() { }

  static List<String> split(String text) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    Matcher boundary = BOUNDARY.matcher(text);
    while (boundary.find()) {
      String before = text.substring(Math.max(start, boundary.start() - WINDOW), boundary.start());
      String after = text.substring(boundary.end(), Math.min(text.length(), boundary.end() + WINDOW));
      if (beginsReference(after, before) && endsReference(before, boundary.group().startsWith(";"))) {
        pieces.add(text.substring(start, boundary.start()).strip());
        start = boundary.end();
      }
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }

  /** Semicolons also part authors, and a full stop also follows the year after them. */
  private static boolean endsReference(String text, boolean atSemicolon) {
    if (ShortReference.byHand(text).isPresent()) {
      return atSemicolon;
    }
    return (isDated(text) || isNumbered(text)) && hasEnoughWords(text)
        && (atSemicolon || !ENDS_WITH_DATE.matcher(text).find() || HandWritten.typeOf(text).isPresent());
  }

  /** A publisher can look like an author, but no year of its own and title follow it. */
  private static boolean beginsReference(String text, String before) {
    if (!BEGINNING.matcher(text).lookingAt()) {
      return false;
    }
    Optional<ShortReference> brief = ShortReference.byHand(text.split(";", 2)[0]);
    if (brief.isPresent()) {
      return !HandWritten.namesVenue(brief.get().text())
          && (!brief.get().year().isEmpty() || ShortReference.byHand(before).isPresent());
    }
    return (isDated(text) || (isNumbered(text) && isNumbered(before))) && hasEnoughWords(text)
        && !HandWritten.beginsWithVenue(text);
  }

  private static boolean isNumbered(String text) {
    return text.contains("ISBN") || Identifiers.doiIn(text).isPresent();
  }

  private static boolean isDated(String text) {
    return !Wording.yearIn(Wording.withoutAccessNotes(text)).isEmpty();
  }

  private static boolean hasEnoughWords(String text) {
    return LONG_WORD.matcher(text).results().limit(MIN_WORDS).count() == MIN_WORDS;
  }
}
