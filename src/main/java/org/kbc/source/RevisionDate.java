package org.kbc.source;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When a page's revision was made. */
public final class RevisionDate {
  private static final String MOMENT = "(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+)?Z";
  private static final Pattern LINKED_DATA = Pattern.compile("\"dateModified\": ?\"" + MOMENT);
  private static final Pattern PARSOID = Pattern.compile("\"dc:modified\" content=\"" + MOMENT);
  /** The footer's time is in the wiki's own zone, which it may not name, so only its day is taken. */
  private static final Pattern FOOTER =
      Pattern.compile("lastmod\">\\s*This page was last (?:edited|modified) on (\\d{1,2} [A-Z][a-z]+ \\d{4})");
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  private RevisionDate() { }

  /** What the source says, or else the page's HTML: a moment or a day in ISO 8601, or the empty string. */
  public static String of(Page page) {
    if (!page.revisionDate().isEmpty() || page.markup() != Page.Markup.HTML) {
      return page.revisionDate();
    }
    return find("\"dateModified\"", LINKED_DATA, page).or(() -> find("\"dc:modified\"", PARSOID, page))
        .map(moment -> moment + "Z")
        .or(() -> find("lastmod\">", FOOTER, page).flatMap(RevisionDate::day)).orElse("");
  }

  /** A plain search for the pattern's opening is far quicker than the pattern's own. */
  private static Optional<String> find(String opening, Pattern pattern, Page page) {
    int at = page.text().indexOf(opening);
    Matcher matcher = pattern.matcher(page.text());
    return at >= 0 && matcher.find(at) ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  private static Optional<String> day(String inWords) {
    try {
      return Optional.of(LocalDate.parse(inWords, DAY).toString());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
