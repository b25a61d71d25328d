package org.kbc.method.works;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.PercentEncoding;

/** Finds the numbers that name a work, each in one spelling, so that equal works have equal strings. */
final class Identifiers {
  private static final Pattern DOI = Pattern.compile("(?<![\\d.])10\\.\\d{4,9}/[^\\s\"]++");
  private static final Pattern ISBN = Pattern.compile(
      "(?i)\\bISBN(?:-1[03])?[: ]{0,3}((?:97[89][-‐– ]?)?(?:\\d[-‐– ]?){9}[\\dX])");
  private static final Pattern INDEXED = Pattern.compile(
      "\\b(arXiv|PMID|PMC|JSTOR|Bibcode|Wikidata)[: ]{1,2}(?:PMC|[Qq])?((?:[a-z.-]{2,20}/)?\\d[\\w.&]{1,24}?)"
          + "(?:v\\d{1,2})?(?![\\w&]|\\.++\\w)");
  /** These letters mean other things too, before a shorter number. */
  private static final Pattern LONG_NUMBERED =
      Pattern.compile("\\b(MR|OSTI|S2CID|SSRN|Zbl)[: ]{0,2}0*(\\d{5,10}|\\d{1,4}\\.\\d{5})\\b");
  /** The other spellings of a number in an index: the address of its page there, or the DOI that the index gives. */
  private static final Map<String, Pattern> INDEX_ADDRESSES = new TreeMap<>(Map.of(
      "JSTOR", Pattern.compile("(?:jstor\\.org/(?:stable|pss)/|10\\.2307/)(\\d{3,12})(?![\\w/]|\\.\\d)"),
      "PMID", Pattern.compile("(?:pubmed\\.ncbi\\.nlm\\.nih\\.gov|nih\\.gov/pubmed)/(\\d{3,9})"),
      "PMC", Pattern.compile("nih\\.gov/(?:pmc/)?articles/PMC(\\d{3,9})"),
      "arXiv", Pattern.compile(
          "(?i)(?:arxiv\\.org/(?:abs|pdf)/|10\\.48550/arxiv\\.)(\\d{4}\\.\\d{4,5}|[a-z.-]{2,20}/\\d{7})")));
  /** What a publisher's address adds to a DOI: a view of the paper, a file type, a query or a fragment. */
  private static final Pattern AFTER_DOI = Pattern.compile(
      "(?:/(?:abstract|abs|full|fulltext|e?pdf|pdfdirect|html|meta|summary|references|citedby|suppinfo)(?:\\.\\w{3,4})?"
          + "|(?:\\.(?:pdf|html|full|abstract)){1,2})?/?(?:(?:\\?|&(?=\\w++=)|;jsessionid|#(?=\\w)).*)?$");
  /** The address of a preprint on bioRxiv or medRxiv names its version. */
  private static final Pattern PREPRINT_VERSION = Pattern.compile("^(10\\.1101/[\\d.]++)v\\d++$");
  private static final String DOI_KEY = "doi ";
  private static final int ISBN_CORE = 9;
  private static final int ISBN_13 = 13;
  private static final int ISBN_PREFIX = 3;

  private Identifiers() { }

  static boolean isIsbn(String identifier) {
    return identifier.startsWith("isbn ");
  }

  static boolean isDoi(String identifier) {
    return identifier.startsWith(DOI_KEY);
  }

  static Optional<String> doiIn(String written) {
    String text = written.contains("%2") ? PercentEncoding.decode(written) : written;
    Matcher doi = DOI.matcher(text);
    if (!doi.find()) {
      return Optional.empty();
    }
    int end = doi.end();
    while (".,;)]".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String number = text.substring(doi.start(), end).toLowerCase(Locale.ROOT).replaceAll("[‐–]", "-");
    return Optional.of(
        DOI_KEY + PREPRINT_VERSION.matcher(AFTER_DOI.matcher(number).replaceFirst("")).replaceFirst("$1"));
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
    List<String> numbers = new ArrayList<>();
    Stream.of(INDEXED, LONG_NUMBERED).flatMap(pattern -> pattern.matcher(text).results())
        .forEach(number -> numbers.add(number.group(1) + " " + number.group(2)));
    if (text.indexOf('/') >= 0) {
      INDEX_ADDRESSES.forEach((index, address) ->
          address.matcher(text).results().forEach(number -> numbers.add(index + " " + number.group(1))));
    }
    return numbers;
  }
}
