package org.kbc.method.works;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the numbers that name a work, each in one spelling, so that equal works have equal strings. */
final class Identifiers {
  private static final Pattern DOI = Pattern.compile("(?<![\\d.])10\\.\\d{4,9}/[^\\s\"]++");
  private static final Pattern ISBN = Pattern.compile(
      "(?i)\\bISBN(?:-1[03])?[: ]{0,3}((?:97[89][-‐– ]?)?(?:\\d[-‐– ]?){9}[\\dX])");
  private static final Pattern INDEXED = Pattern.compile(
      "\\b(arXiv|PMID|JSTOR|Bibcode)[: ]{1,2}((?:[a-z.-]{2,20}/)?\\d[\\w.&]{3,24}?)(?:v\\d{1,2})?(?![\\w&]|\\.++\\w)");
  private static final int ISBN_CORE = 9;
  private static final int ISBN_13 = 13;
  private static final int ISBN_PREFIX = 3;

  private Identifiers() { }

  static Optional<String> doiIn(String text) {
    Matcher doi = DOI.matcher(text);
    if (!doi.find()) {
      return Optional.empty();
    }
    int end = doi.end();
    while (".,;)]".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return Optional.of("doi " + text.substring(doi.start(), end).toLowerCase(Locale.ROOT));
  }

  /** An edition has the same nine digits in its ten-digit and its thirteen-digit number. */
  static List<String> isbnsIn(String text) {
    return ISBN.matcher(text).results().map(isbn -> {
      String digits = isbn.group(1).replaceAll("[^\\dXx]", "");
      String full = digits.length() == ISBN_13 ? digits : "978" + digits;
      return "isbn " + full.substring(0, ISBN_PREFIX + ISBN_CORE);
    }).toList();
  }

  /** A paper's numbers in the indexes of the sciences. */
  static List<String> indexNumbersIn(String text) {
    return INDEXED.matcher(text).results().map(number -> number.group(1) + " " + number.group(2)).toList();
  }
}
