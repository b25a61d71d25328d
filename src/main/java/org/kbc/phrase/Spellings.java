package org.kbc.phrase;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.Title;

/** The spellings of a title that differ from it only in case, hyphens or number, as product lists have them. */
public final class Spellings {
  private static final Pattern QUALIFIED = Pattern.compile("(.+?)( \\([^()]*\\))?");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}']*");
  private static final Pattern GAP = Pattern.compile("[ -]");
  private static final Pattern HYPHEN = Pattern.compile("[\\u2010-\\u2013]");

  private Spellings() { }

  /** Whether the two differ in nothing else. A hyphen may stand for a space or for nothing, but a space counts. */
  public static boolean alike(Title typed, Title other) {
    String wanted = folded(other.text());
    return numbers(folded(typed.text())).stream().anyMatch(form -> sameButForHyphens(form, wanted));
  }

  /** The title in the singular and the plural, apart from itself. */
  public static List<Title> otherNumbers(Title typed) {
    return titles(numbers(folded(typed.text())).stream().skip(1), typed);
  }

  /** The spellings under which a wiki would most likely have the page, likeliest first. They are not all there are. */
  public static List<Title> likely(Title typed) {
    String plain = HYPHEN.matcher(typed.text()).replaceAll("-");
    String lower = folded(plain);
    List<String> cased = List.of(lower, plain,
        WORD.matcher(lower).replaceAll(word -> capital(word.group())),
        WORD.matcher(lower).replaceFirst(word -> word.group().toUpperCase(Locale.ROOT)));
    return titles(cased.stream().distinct().flatMap(Spellings::hyphenations).flatMap(form -> numbers(form).stream()),
        typed).stream().filter(title -> alike(typed, title)).toList();
  }

  private static List<Title> titles(Stream<String> spellings, Title except) {
    return spellings.flatMap(spelling -> Title.tryOf(spelling).stream()).filter(title -> !title.equals(except))
        .distinct().toList();
  }

  /** The title itself first. The noun is its last word before any qualifier. */
  private static List<String> numbers(String title) {
    Matcher parts = QUALIFIED.matcher(title);
    if (!parts.matches()) {
      return List.of(title);
    }
    String qualifier = Objects.requireNonNullElse(parts.group(2), "");
    String name = parts.group(1);
    Stream<String> ofModelNumber = Stream.of(name.replaceFirst("(?<=\\d)s$", ""));
    return Stream.concat(Inflection.forms(name).stream(), ofModelNumber).distinct().map(form -> form + qualifier)
        .toList();
  }

  /** As it is, with no hyphens, and with a hyphen or a dash in each gap by turns. */
  private static Stream<String> hyphenations(String title) {
    String spaced = title.replace('-', ' ');
    return Stream.concat(Stream.of(title, spaced, title.replace("-", "")), Stream.of('-', '\u2013').flatMap(
        dash -> GAP.matcher(title).results()
            .map(gap -> spaced.substring(0, gap.start()) + dash + spaced.substring(gap.end()))));
  }

  private static boolean sameButForHyphens(String one, String other) {
    int i = 0;
    int j = 0;
    while (i < one.length() && j < other.length()) {
      char a = one.charAt(i);
      char b = other.charAt(j);
      boolean paired = a == b || (a == '-' && b == ' ') || (a == ' ' && b == '-');
      if (!paired && a != '-' && b != '-') {
        return false;
      }
      i += paired || a == '-' ? 1 : 0;
      j += paired || b == '-' ? 1 : 0;
    }
    return i == one.length() && j == other.length();
  }

  private static String folded(String title) {
    return HYPHEN.matcher(title).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  private static String capital(String word) {
    int first = word.codePointAt(0);
    return Character.toString(Character.toTitleCase(first)) + word.substring(Character.charCount(first));
  }
}
