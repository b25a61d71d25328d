package org.kbc.wikitext.reader;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;

/** The words of the templates that show dates. Ages are left out, so that a page reads the same on any day. */
final class Dates {
  private static final List<String> MONTHS = List.of("January", "February", "March", "April", "May", "June", "July",
      "August", "September", "October", "November", "December");

  private Dates() { }

  static String asOf(Template template) {
    Optional<Wikitext> wording = template.first("alt");
    if (wording.isPresent()) {
      return wording.get().plainText();
    }
    String lead = template.first("bare").isPresent() ? "" : template.first("since").isPresent() ? "Since " : "As of ";
    return (template.first("lc").isPresent() ? lead.toLowerCase(Locale.ROOT) : lead)
        + format(template, template.option("df").equalsIgnoreCase("us"));
  }

  static String date(Template template) {
    return template.key().contains("year") || template.key().contains("-")
        ? template.text("1") : format(template, template.first("df").isEmpty());
  }

  static String oldStyle(Template template) {
    return template.text("1") + " [O.S. " + template.text("3") + "] " + template.text("2");
  }

  private static String format(Template template, boolean monthFirst) {
    String year = template.text("1");
    String month = month(withoutZero(template.text("2")));
    String day = withoutZero(template.text("3"));
    if (day.isEmpty()) {
      return (month + " " + year).strip();
    }
    return monthFirst ? month + " " + day + ", " + year : day + " " + month + " " + year;
  }

  private static String month(String given) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (given.equals(Integer.toString(i + 1))) {
        return MONTHS.get(i);
      }
    }
    return given;
  }

  private static String withoutZero(String number) {
    return number.startsWith("0") ? number.substring(1) : number;
  }
}
