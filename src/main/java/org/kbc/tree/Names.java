package org.kbc.tree;

import java.util.Locale;
import java.util.regex.Pattern;
import org.kbc.article.Title;

/** Cheap comparisons of how things are worded. They need no lexicon, so a tree of stored analyses loads none. */
final class Names {
  private static final Pattern QUALIFIER = Pattern.compile(" \\([^()]*\\)$");

  private Names() { }

  /** The same for names that differ only in case, hyphens or a plural s. */
  static String fold(String name) {
    // Lower case only, for the S of ABS makes no plural.
    String singular = name.endsWith("s") && !name.endsWith("ss") ? name.substring(0, name.length() - 1) : name;
    return singular.replace('-', ' ').replace('–', ' ').toLowerCase(Locale.ROOT);
  }

  /** Whether the wording names the article's thing or a sort of it, as "rim brakes" does Brake. */
  static boolean names(String wording, Title article) {
    String words = " " + fold(QUALIFIER.matcher(wording).replaceFirst(""));
    String subject = " " + fold(QUALIFIER.matcher(article.text()).replaceFirst(""));
    // Folding leaves "switche" of switches and "batterie" of batteries.
    return words.endsWith(subject) || words.endsWith(subject + "e")
        || (subject.endsWith("y") && words.endsWith(subject.substring(0, subject.length() - 1) + "ie"));
  }
}
