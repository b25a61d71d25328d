package org.kbc.method.works;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
      Map.entry("japanese", "JP"), Map.entry("canadian", "CA"), Map.entry("swiss", "CH"));
  private static final String CODE = "US|GB|DE|FR|EP|WO|JP|CA|CH|CN|ES|AT|AU|RU|SU|KR|NL|SE|IT";
  private static final String OFFICE = CODE
      + "|U\\. ?[SK]\\.?|UK|United States|American|British|English|German|French|European|Japanese|Canadian|Swiss";
  private static final String SERIES = "(?:(?:RE|Re\\.?|Des\\.?|PP|D|X|H|T) ?)";
  private static final String NUMBER =
      SERIES + "?(?:\\d{1,3}(?:, ?\\d{3}){1,2}(?!\\d)|\\d{4}/\\d{4,7}|\\d{3,11})";
  private static final String NUMBER_SIGN = "(?i:nos?\\.?|nr\\.?|number|n[°º]|#)";
  private static final Pattern MENTION = Pattern.compile(
      "(?:\\b(?<office>" + OFFICE + ") ?)?\\b(?i:patent(?:schrift)?|pat\\.|brevet)(?i: application)?[,:]? ?"
          + "(?<sign>" + NUMBER_SIGN + ")? ?(?<code>" + CODE + ")? ?(?<number>" + NUMBER + ")"
          + "|\\b(?<bareCode>" + CODE + ") ?(?<bareNumber>\\d{6,11}|\\d,\\d{3},\\d{3})(?: ?[ABC]\\d?)?\\b");
  private static final Pattern STATED = Pattern.compile(
      "((?!RE|PP|DES)[A-Z]{2})?\\D{0,20}?((?:(?:RE|DES|PP|D|X|H|(?<!N|PA)T)[. ]{0,2})?\\d[\\d,/ -]*+).*");
  private static final Pattern YEAR = Pattern.compile("1[6-9]\\d\\d|20\\d\\d");

  /** Reads a template's country code and number. */
  static Optional<PatentNumber> stated(String field) {
    Matcher stated = STATED.matcher(field.strip().toUpperCase(Locale.ROOT));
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
        String code = mention.group("code");
        found.add(of(code != null ? code : mention.group("office"), mention.group("number")));
      }
    }
    return found;
  }

  private static PatentNumber of(@Nullable String office, String number) {
    String letters = office == null ? "" : office.replaceAll("[. ]", "");
    return new PatentNumber(
        OFFICES.getOrDefault(letters.toLowerCase(Locale.ROOT), letters),
        number.toUpperCase(Locale.ROOT).replace("DES", "D").replaceAll("[^A-Z\\d]", "")
            .replaceFirst("^([A-Z]*+)0+", "$1"));
  }
}
