package org.kbc.wikitext.expansion;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;

/** The parser functions and variables that decide what a template says, as Help:Extension:ParserFunctions has them. */
final class ParserFunctions {
  private static final String ERROR = "<strong class=\"error\"></strong>";
  private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");
  private static final Pattern CHANGING_VARIABLE =
      Pattern.compile("(?:CURRENT|LOCAL|REVISION|NUMBEROF|SITENAME|SERVER)[A-Z0-9]*");

  private ParserFunctions() { }

  /** The function's result; empty for one that is left to the reader. {@code first} follows the colon. */
  static Optional<String> evaluate(String name, String first, List<Piece> rest) {
    return Optional.ofNullable(switch (name) {
      case "#if" -> at(rest, first.isEmpty() ? 1 : 0);
      case "#ifeq" -> at(rest, areEqual(first, at(rest, 0)) ? 1 : 2);
      case "#switch" -> choose(first, rest);
      case "#expr" -> first.isEmpty() ? "" : Arithmetic.evaluate(first).map(Arithmetic::format).orElse(ERROR);
      // A condition that depends on the date cannot be worked out, and either branch is better than none.
      case "#ifexpr" -> first.isEmpty() || first.contains("{{") ? at(rest, first.isEmpty() ? 1 : 0)
          : Arithmetic.evaluate(first).map(value -> at(rest, value != 0 ? 0 : 1)).orElse(ERROR);
      case "#iferror" -> first.contains("class=\"error\"") ? at(rest, 0) : rest.size() > 1 ? at(rest, 1) : first;
      // Asking would cost a look-up, and the first branch is nearly always the second with a link.
      case "#ifexist" -> at(rest, first.isEmpty() ? 1 : 0);
      case "plural" -> at(rest, areEqual(first, "1") ? 0 : Math.min(1, rest.size() - 1));
      case "ns" -> first.equals("0") ? "" : first;
      default -> first.contains("{{") ? null : recased(name, first);
    });
  }

  /** The value of a variable such as {@code PAGENAME} in an article; empty if the name is none of them. */
  static Optional<String> variable(String name, Title article) {
    return switch (name) {
      case "PAGENAME", "BASEPAGENAME", "SUBPAGENAME", "ROOTPAGENAME" -> Optional.of(article.name());
      case "FULLPAGENAME" -> Optional.of(article.text());
      case "NAMESPACE" -> Optional.of(Namespaces.nameOf(article.namespace()));
      case "NAMESPACENUMBER" -> Optional.of(Integer.toString(article.namespace()));
      default -> Optional.empty();
    };
  }

  /** Such a variable is left as a gap, so that a revision reads the same on any day. */
  static boolean isChangingVariable(String name) {
    return CHANGING_VARIABLE.matcher(name).matches();
  }

  private static @Nullable String recased(String function, String text) {
    int initial = text.isEmpty() ? 0 : Character.charCount(text.codePointAt(0));
    return switch (function) {
      case "lc" -> text.toLowerCase(Locale.ROOT);
      case "uc" -> text.contains("<") || text.contains("[[") ? null : text.toUpperCase(Locale.ROOT);
      case "lcfirst" -> text.substring(0, initial).toLowerCase(Locale.ROOT) + text.substring(initial);
      case "ucfirst" -> text.substring(0, initial).toUpperCase(Locale.ROOT) + text.substring(initial);
      default -> null;
    };
  }

  /** A case with no result falls through to the next; a last one with none is the default. */
  private static String choose(String tested, List<Piece> cases) {
    boolean matched = false;
    boolean defaulted = false;
    Piece fallback = null;
    for (Piece each : cases) {
      String label = each.isNamed() ? each.name() : each.text();
      matched |= areEqual(tested, label);
      defaulted |= label.equals("#default");
      if (each.isNamed() && matched) {
        return each.argument();
      }
      if (each.isNamed() && defaulted) {
        fallback = each;
        defaulted = false;
      }
    }
    if (!cases.isEmpty() && !cases.get(cases.size() - 1).isNamed()) {
      return at(cases, cases.size() - 1);
    }
    return fallback == null ? "" : fallback.argument();
  }

  private static boolean areEqual(String one, String other) {
    return one.equals(other) || (NUMBER.matcher(other).matches() && NUMBER.matcher(one).matches()
        && Double.parseDouble(one) == Double.parseDouble(other));
  }

  private static String at(List<Piece> arguments, int index) {
    return index >= 0 && index < arguments.size() ? arguments.get(index).text() : "";
  }
}
