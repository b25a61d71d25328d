package org.kbc.method.works;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.source.NearTitles;

/** The turns of phrase that references share, whoever wrote them. */
final class Wording {
  static final String YEAR = "(?<![\\d.,/–-])(?:1[4-9]|20)\\d\\d(?!\\d)";
  static final String PAGE = "\\b(?:pp?|pgs?|[Pp]ages?|Pp?|Pgs?|S)(?:[.:]? ?\\d|\\. ?[ivx]+\\b)";
  static final String SURNAME = "(?:(?:van|von|de|der|den|del|di|du|la|le) ){0,2}\\p{Lu}[\\p{L}'’-]{1,30}+";
  static final String LEAD_IN = "(?:(?i:see|cf\\.?|also|and|e\\.g\\.|for example|from|in),? ){0,4}+";

  private static final String INITIALS = "(?:\\p{Lu}\\.[ -]?){1,4}";

  /** The ways in which a list of authors begins. */
  static final String AUTHOR = "(?:" + SURNAME + ", ?\\p{Lu}"
      + "|" + INITIALS + SURNAME
      + "|" + SURNAME + " (?:\\p{Lu}{1,3}[,. ]|et al|\\(?" + YEAR + ")"
      + "|" + SURNAME + " (?:and |& )?(?:" + INITIALS + "|" + SURNAME + " )?" + SURNAME
      + "(?:[,:.]| \\(| and | et al))";

  private static final Pattern ANY_YEAR = Pattern.compile(YEAR);
  private static final Pattern ACCESS_NOTE = Pattern.compile(
      "(?i)\\b(?:archived|retrieved|accessed|viewed|downloaded)\\b[^\\d]{0,40}+"
          + "(?:\\d{1,2}[ ./-]\\w{1,9}[ ./,-]{1,2}|\\d{1,2},? )?\\d{2,4}(?:-\\d\\d-\\d\\d)?"
          + "| at the Wayback Machine|\\(PDF\\)|https?://\\S++");

  private Wording() { }

  /** The first year in the text, or the empty string. */
  static String yearIn(String text) {
    Matcher year = ANY_YEAR.matcher(text);
    return year.find() ? year.group() : "";
  }

  /** The text without addresses and the dates on which someone looked at them, which say nothing of the work. */
  static String withoutAccessNotes(String text) {
    return ACCESS_NOTE.matcher(text).replaceAll("");
  }

  /** Lower-case words without accents or punctuation, and without a leading article. */
  static String fold(String text) {
    String words = NearTitles.fold(text.replace("&", " and "));
    return Stream.of("the ", "a ", "an ").filter(words::startsWith).findFirst()
        .map(article -> words.substring(article.length())).orElse(words);
  }

  /** The folded surname in "Quill, Ada", "Ada Quill", "A. Quill Jr." or "Quill AB". */
  static String surname(String name) {
    String[] words = name.split("[,;(]| and | & | et al", 2)[0].split("[ .]+");
    for (int i = words.length - 1; i >= 0; i--) {
      String word = words[i];
      boolean initials = word.length() <= 3 && word.equals(word.toUpperCase(Locale.ROOT));
      if (!initials && !word.equals("Jr") && !word.equals("Sr")) {
        return NearTitles.fold(word);
      }
    }
    return NearTitles.fold(name);
  }
}
