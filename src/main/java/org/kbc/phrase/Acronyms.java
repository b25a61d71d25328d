package org.kbc.phrase;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the acronyms that an article defines, as in "central processing unit (CPU)" or the other way about. */
public final class Acronyms {
  private static final String ACRONYM = "((?=\\p{Ll}?\\p{Lu}[\\p{Ll}\\d/&-]?\\p{Lu})[\\p{L}\\d/&-]{2,10}?)s?";
  private static final Pattern AFTER = Pattern.compile(" \\((?:or |abbreviated (?:as |to )?)?" + ACRONYM + "[),; ]");
  private static final Pattern BEFORE = Pattern.compile("(?<![\\p{L}\\d])" + ACRONYM + " \\(([\\p{L} –-]{6,80})\\)");

  /** A long form may have this many more words than its acronym has letters. */
  private static final int SPARE_WORDS = 2;

  private Acronyms() { }

  /** Each acronym, in the singular, with the words of its first definition. */
  public static Map<String, String> definedIn(Prose prose) {
    Map<String, String> acronyms = new LinkedHashMap<>();
    for (Prose.Line line : prose.lines()) {
      if (!line.text().contains(" (")) {
        continue;
      }
      AFTER.matcher(line.text()).results().forEach(match -> longForm(line.text(), match.start(), match.group(1))
          .ifPresent(words -> acronyms.putIfAbsent(match.group(1), words)));
      BEFORE.matcher(line.text()).results().forEach(match -> longForm(line.text(), match.end(2), match.group(1))
          .filter(match.group(2)::equals)
          .ifPresent(words -> acronyms.putIfAbsent(match.group(1), words)));
    }
    return acronyms;
  }

  /** The words up to {@code end} that spell the acronym: by initials if they can, else as in "polyvinyl chloride". */
  private static Optional<String> longForm(String text, int end, String acronym) {
    String letters = acronym.replaceAll("[^\\p{L}]", "");
    return spelt(text, end, letters, true).or(() -> spelt(text, end, letters, false))
        .filter(words -> words.length() > 2 * acronym.length() && !words.contains(acronym));
  }

  private static Optional<String> spelt(String text, int end, String letters, boolean initialsOnly) {
    int wanted = letters.length() - 1;
    int words = 0;
    for (int i = end - 1; i >= 0 && words < letters.length() + SPARE_WORDS; i--) {
      char c = text.charAt(i);
      if (",;:()\"“”".indexOf(c) >= 0) {
        break;
      }
      boolean initial = Character.isLetter(c) && (i == 0 || " -–/(\"“".indexOf(text.charAt(i - 1)) >= 0);
      if (text.regionMatches(true, i, letters, wanted, 1) && (initial || (!initialsOnly && wanted > 0))) {
        if (wanted == 0) {
          return Optional.of(text.substring(i, end));
        }
        wanted--;
      } else if (initial && initialsOnly && !FunctionWords.contains(wordAt(text, i))) {
        break;
      }
      words += initial ? 1 : 0;
    }
    return Optional.empty();
  }

  private static String wordAt(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }
}
