package org.kbc.method.works;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Citation;

/**
 * A footnote such as "Quill 1999, p. 3", which stands for a work that is given in full elsewhere.
 *
 * @param anchor the id of that work, or empty where there is no link
 * @param surname folded
 * @param year empty where the footnote gives none
 */
record ShortReference(String text, String anchor, String surname, String year) {
  private static final String INITIALS = "(?:\\.?,? (?:\\p{Lu}\\.[ -]?){1,3})?";
  private static final Pattern BY_HAND = Pattern.compile(
      Wording.LEAD_IN + "(?:\\p{Lu}\\. ?){0,3}(?<surname>" + Wording.SURNAME + ")" + INITIALS
          + "(?:(?:,|,? ?and|,? ?&) " + Wording.SURNAME + INITIALS + "){0,3}(?:,? ?et al\\.?)?"
          + "(?:[,.]? ?\\(?(?<year>" + Wording.YEAR + ")(?:[a-z]|/\\d{2,4})?\\)?)?"
          + "(?<place>[,.:]? ?\\(?(?:" + Wording.PAGE + "|(?i:ch(?:apter|ap)?|sec(?:tion)?|vol|fig|op\\. cit)\\b|§"
          + "|\\d[\\d–, -]*+(?=\\.?$))"
          + "[^\"“]{0,40})?\\.?(?:(?<=\\d[.:,] |\\d )[\"“].*)?");
  private static final Pattern AUTHORS_END = Pattern.compile("[\\d(]");

  static ShortReference of(Citation linked) {
    String authors = linked.author().isEmpty() ? AUTHORS_END.split(linked.text(), 2)[0] : linked.author();
    String year = linked.year().isEmpty() ? Wording.yearIn(linked.text()) : linked.year();
    return new ShortReference(linked.text(), linked.anchor(), Wording.surname(authors), year);
  }

  /** Reads a footnote that is no more than names with a year, a page or both. */
  static Optional<ShortReference> byHand(String text) {
    Matcher parts = BY_HAND.matcher(text.strip());
    if (!parts.matches() || (parts.group("year") == null && parts.group("place") == null)) {
      return Optional.empty();
    }
    return Optional.of(new ShortReference(
        text, "", Wording.surname(parts.group("surname")), Objects.requireNonNullElse(parts.group("year"), "")));
  }
}
