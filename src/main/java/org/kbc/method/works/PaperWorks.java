package org.kbc.method.works;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kbc.article.Article;
import org.kbc.component.Work;

/** The works behind the knowledge value of method {@code paper}: the original routine's rule, flaws included. */
public final class PaperWorks {
  private static final Pattern AUTHOR = Pattern.compile("[A-Z][a-z]++, ?[A-Z][a-z.]");
  private static final Pattern PARENTHESES = Pattern.compile("\\([^()]*+\\)");
  private static final Pattern YEAR = Pattern.compile("\\d{4}");
  private static final Pattern PAGES = Pattern.compile("p\\.|\\d\\s*+[-–—]\\s*+\\d");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private PaperWorks() { }

  /** One work for each distinct reference text that passes the rule. */
  public static List<Work> of(Article article) {
    return article.referenceTexts().stream()
        .distinct()
        .flatMap(text -> typeOf(text).map(type -> new Work(type, onOneLine(text))).stream())
        .toList();
  }

  private static String onOneLine(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  private static Optional<Work.Type> typeOf(String text) {
    String lowerCase = text.toLowerCase(Locale.ROOT);
    if (lowerCase.contains("patent")) {
      return Optional.of(Work.Type.PATENT);
    }
    if (text.contains("ISBN")) {
      return Optional.of(Work.Type.BOOK);
    }
    boolean article = !lowerCase.contains("archived") && !lowerCase.contains("retrieved")
        && AUTHOR.matcher(text).find()
        && PAGES.matcher(text).find()
        && PARENTHESES.matcher(text).results().anyMatch(inside -> YEAR.matcher(inside.group()).find());
    return article ? Optional.of(Work.Type.ARTICLE) : Optional.empty();
  }
}
