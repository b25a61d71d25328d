package org.kbc.wikitext.reader;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.parser.Lexicon;

/** The words of the templates that show numbers. */
final class Quantities {
  private static final Map<String, String> RANGES = new Lexicon<String>()
      .add("–", "-, –")
      .add(" to ", "to, to(-)")
      .add(" and ", "and, and(-), &")
      .add(" or ", "or")
      .add(" by ", "by")
      .add(" × ", "x, ×, *, xx")
      .add(" ± ", "+/-, ±")
      .add(" + ", "+")
      .toMap();

  /** The unit codes that differ from what a reader is shown. */
  private static final Map<String, String> UNITS = new Lexicon<String>()
      .add("°C", "C, C-change, degC")
      .add("°F", "F, F-change, degF")
      .add("km2", "sqkm, km²")
      .add("m2", "sqm, m²")
      .add("sq mi", "sqmi, mi2")
      .add("sq ft", "sqft, ft2")
      .add("sq in", "sqin, in2")
      .add("cu ft", "cuft, ft3")
      .add("cu in", "cuin, in3")
      .add("cu yd", "cuyd")
      .add("cu mi", "cumi")
      .add("acres", "acre")
      .add("carats", "carat")
      .add("t", "tonne, MT")
      .add("long tons", "LT")
      .add("short tons", "ST")
      .add("US gal", "USgal, U.S.gal")
      .add("imp gal", "impgal")
      .add("US fl oz", "USfloz")
      .add("barrels", "oilbbl")
      .add("barrels per day", "oilbbl/d")
      .add("per km2", "PD/km2, PD/sqkm, /km2, /sqkm")
      .add("per sq mi", "PD/sqmi, /sqmi")
      .add("μm", "um")
      .add("N⋅m", "Nm, N.m")
      .add("lb⋅ft", "lbft, lb.ft, lbfft")
      .toMap();

  private static final Pattern MULTIPLE = Pattern.compile("(e3|e6|e9|e12|[kMGT](?=oilbbl|cuft|USgal))(.+)");
  private static final Map<String, String> MULTIPLES = new Lexicon<String>()
      .add("thousand", "e3, k").add("million", "e6, M").add("billion", "e9, G").add("trillion", "e12, T").toMap();

  private Quantities() { }

  /** The quantity as the author gave it. Its conversion would only say the same again. */
  static String convert(Template template) {
    List<String> words = template.words();
    if (words.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(grouped(words.get(0)));
    int at = 1;
    for (; at + 1 < words.size() && RANGES.containsKey(words.get(at)); at += 2) {
      text.append(RANGES.get(words.get(at))).append(grouped(words.get(at + 1)));
    }
    if (at < words.size()) {
      text.append(' ').append(unit(words.get(at)));
    }
    // As in 5 ft 6 in; a number with no unit after it is a precision.
    for (at++; at + 1 < words.size() && isNumber(words.get(at)) && isUnit(words.get(at + 1)); at += 2) {
      text.append(' ').append(words.get(at)).append(' ').append(unit(words.get(at + 1)));
    }
    return text.toString();
  }

  static String value(Template template) {
    List<String> words = template.words();
    StringBuilder text = new StringBuilder(template.text("p"));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean uncertainty = i == 1 && words.size() == 2 && isNumber(word);
      text.append(uncertainty ? "±" : "").append(RANGES.getOrDefault(word, word));
    }
    template.first("e").ifPresent(power -> text.append(words.isEmpty() ? "10^" : "×10^").append(power.plainText()));
    template.first("u", "ul").ifPresent(unit -> text.append(' ').append(unit(unit.plainText())));
    template.first("up", "upl").ifPresent(unit -> text.append('/').append(unit.plainText()));
    return text + template.text("s");
  }

  static String fraction(Template template) {
    List<String> words = template.words();
    return switch (words.size()) {
      case 0 -> "/";
      case 1 -> "1/" + words.get(0);
      case 2 -> words.get(0) + "/" + words.get(1);
      default -> words.get(0) + " " + words.get(1) + "/" + words.get(2);
    };
  }

  static String coordinates(Template template) {
    String display = template.option("display");
    if (display.equals("title") || display.equals("t")) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    List<String> words = template.words();
    boolean decimal = !words.contains("N") && !words.contains("S");
    int place = 0;
    for (String word : words) {
      if (isNumber(word)) {
        text.append(word).append(decimal ? "° " : "°′″".charAt(Math.min(place++, 2)));
      } else if (word.length() == 1) {
        text.append(word).append(' ');
        place = 0;
      }
    }
    return text.toString().strip();
  }

  /** A number with commas between its thousands. Anything else is left as it is. */
  static String grouped(String number) {
    int first = number.startsWith("-") || number.startsWith("−") ? 1 : 0;
    int end = first;
    while (end < number.length() && Character.isDigit(number.charAt(end))) {
      end++;
    }
    StringBuilder text = new StringBuilder(number.substring(0, first));
    for (int at = first; at < end; at++) {
      text.append(at > first && (end - at) % 3 == 0 ? "," : "").append(number.charAt(at));
    }
    return text.append(number, end, number.length()).toString();
  }

  private static String unit(String code) {
    Matcher multiple = MULTIPLE.matcher(code);
    return multiple.matches()
        ? MULTIPLES.get(multiple.group(1)) + " " + UNITS.getOrDefault(multiple.group(2), multiple.group(2))
        : UNITS.getOrDefault(code, code);
  }

  private static boolean isUnit(String word) {
    return !word.isEmpty() && Character.isLetter(word.charAt(0));
  }

  private static boolean isNumber(String word) {
    int first = word.length() > 1 && "-−.".indexOf(word.charAt(0)) >= 0 ? 1 : 0;
    return !word.isEmpty() && Character.isDigit(word.charAt(first));
  }
}
