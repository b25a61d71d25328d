package org.kbc.method.works;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A patent's number, without separators, leading zeros or kind code, but with the letters of its series: design
 * patent D123456 is not patent 123456.
 *
 * @param country the code of the office that granted it, or empty where the citation does not say
 */
record PatentNumber(String country, String number) {
  private static final Map<String, String> OFFICES = Map.ofEntries(
      Map.entry("unitedstates", "US"), Map.entry("american", "US"), Map.entry("uk", "GB"), Map.entry("british", "GB"),
      Map.entry("english", "GB"), Map.entry("german", "DE"), Map.entry("french", "FR"), Map.entry("european", "EP"),
      Map.entry("japanese", "JP"), Map.entry("canadian", "CA"), Map.entry("swiss", "CH"), Map.entry("italian", "IT"),
      Map.entry("belgian", "BE"), Map.entry("dutch", "NL"), Map.entry("swedish", "SE"), Map.entry("austrian", "AT"),
      Map.entry("spanish", "ES"), Map.entry("russian", "RU"), Map.entry("chinese", "CN"), Map.entry("australian", "AU"),
      Map.entry("unitedkingdom", "GB"), Map.entry("germany", "DE"), Map.entry("france", "FR"),
      Map.entry("japan", "JP"));
  private static final Map<String, String> SERIES_BY_NAME = Map.of("design", "D", "plant", "PP", "reissue", "RE");
  private static final String CODE = "US|GB|DE|FR|EP|WO|JP|CA|CH|CN|ES|AT|AU|RU|SU|KR|NL|SE|IT";
  private static final String OFFICE =
      CODE + "|U\\. ?[SK]\\.?|UK|United States|(?i:" + String.join("|", new TreeSet<>(OFFICES.keySet())) + ")";
  private static final String SERIES = "(?:(?:RE|Re\\.?|Des\\.?|PP|D|X|H|T) ?)";
  private static final String GROUPED = "\\d{1,3}(?:, ?\\d{3}){1,2}(?!\\d)";
  private static final String NUMBER = SERIES + "?(?:(?:\\d\\d/)?" + GROUPED
      + "|\\d{1,3}(?:[ .]\\d{3}){1,2}(?!\\d)|\\d{4}/\\d{4,7}|\\d{3,11})";
  private static final String NUMBER_SIGN = "(?i:nos?\\.?|nr\\.?|numbers?|n[°º]|#)";
  private static final Pattern MENTION = Pattern.compile(
      "(?:\\b(?<office>" + OFFICE + ") ?)?\\b(?:(?<series>(?i:design|plant|reissue)) )?"
          + "(?i:patent(?:schrift|(?<plural>s))?|pat\\.|brevet)(?i: application)?[,:]? ?"
          + "(?<sign>" + NUMBER_SIGN + ")? ?(?<code>" + CODE + ")? ?(?<number>" + NUMBER + ")"
          + "|\\b(?<bareCode>" + CODE + ") ?(?<bareNumber>\\d{6,11}|\\d,\\d{3},\\d{3})(?: ?[ABC]\\d?)?\\b");
  private static final Pattern NEXT_IN_LIST =
      Pattern.compile("(?:[,;]? (?:and|&) |[,;] )(" + SERIES + "?(?:\\d{1,3}(?:,\\d{3}){1,2}(?!\\d)|\\d{5,11}))");
  private static final Pattern IN_ADDRESS =
      Pattern.compile("google\\.[a-z.]{2,6}/patents?/([A-Z]{2})((?:RE|PP|D|H)?\\d{3,11})");
  private static final Pattern STATED = Pattern.compile(
      "((?!RE|PP|DES)[A-Z]{2})?\\D{0,20}?((?:(?:RE|DES|PP|D|X|H|(?<!N|PA)T)[. ]{0,2})?\\d[\\d,/ -]*+).*");
  private static final Pattern YEAR = Pattern.compile("1[6-9]\\d\\d|20\\d\\d");

  /** Reads a template's country code and number. */
  static Optional<PatentNumber> stated(String field) {
    String[] country = field.strip().toLowerCase(Locale.ROOT).split("(?=\\d)", 2);
    String coded = country.length < 2 ? field.strip()
        : OFFICES.getOrDefault(country[0].replace(" ", ""), country[0]) + country[1];
    Matcher stated = STATED.matcher(coded.toUpperCase(Locale.ROOT));
    return stated.matches() ? Optional.of(of(stated.group(1), stated.group(2))) : Optional.empty();
  }

  /** The patents that a text names by number. */
  static List<PatentNumber> in(String text) {
    List<PatentNumber> found = new ArrayList<>();
    Matcher mention = MENTION.matcher(text);
    while (mention.find()) {
      if (mention.group("bareCode") != null) {
        found.add(of(mention.group("bareCode"), mention.group("bareNumber")));
      } else if (mention.group("sign") != null || !YEAR.matcher(mention.group("number")).matches()) {
        String office = mention.group("code") != null ? mention.group("code") : mention.group("office");
        String series = SERIES_BY_NAME.getOrDefault(
            String.valueOf(mention.group("series")).toLowerCase(Locale.ROOT), "");
        numbersFrom(mention, text).forEach(
            number -> found.add(of(office, Character.isDigit(number.charAt(0)) ? series + number : number)));
      }
    }
    return found;
  }

  /** The patent that an address of Google Patents names. */
  static Optional<PatentNumber> inAddress(String url) {
    Matcher address = IN_ADDRESS.matcher(url);
    return address.find() ? Optional.of(of(address.group(1), address.group(2))) : Optional.empty();
  }

  /** After "patents", further numbers may follow the first. */
  private static List<String> numbersFrom(Matcher mention, String text) {
    List<String> numbers = new ArrayList<>(List.of(mention.group("number")));
    Matcher next = NEXT_IN_LIST.matcher(text);
    for (int at = mention.end(); mention.group("plural") != null && next.region(at, text.length()).lookingAt();) {
      numbers.add(next.group(1));
      at = next.end();
    }
    return numbers;
  }

  private static PatentNumber of(@Nullable String office, String number) {
    String letters = office == null ? "" : office.replaceAll("[. ]", "");
    return new PatentNumber(
        OFFICES.getOrDefault(letters.toLowerCase(Locale.ROOT), letters),
        number.toUpperCase(Locale.ROOT).replace("DES", "D").replaceAll("[^A-Z\\d]", "")
            .replaceFirst("^([A-Z]*+)0+", "$1"));
  }
}
