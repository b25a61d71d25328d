package org.kbc.cli.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a line at the prompt asks for. A command starts with a small letter and has a command's form, and any other line
 * is a title. A wiki ignores the case of a title's first letter, so a capital reaches every page.
 */
record Request(Verb verb, List<String> arguments) {
  private static final Pattern FILE_NAME = Pattern.compile(".+\\.\\p{Alpha}\\p{Alnum}*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]+\"|'[^']+'");
  private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)");

  enum Verb {
    SCORE("TITLE or URL", "score it"),
    EXPLAIN("explain TITLE", "say why each of its links is accepted or rejected"),
    COMPARE("compare TITLE, TITLE", "set scores side by side; quote a title that has a comma"),
    SAVE("save FILE.EXT", "write the last answer as .txt, .json, .csv, .html, .svg, .png...");

    final String form;
    final String purpose;

    Verb(String form, String purpose) {
      this.form = form;
      this.purpose = purpose;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The command that the line's first word names, in any case. */
    static Optional<Verb> starting(String line) {
      String word = line.split("\\s", 2)[0];
      return Stream.of(EXPLAIN, COMPARE, SAVE).filter(verb -> verb.word().equalsIgnoreCase(word)).findFirst();
    }
  }

  /** A command's word alone gives a request with no arguments. */
  static Request of(String line) {
    Request title = new Request(Verb.SCORE, List.of(line));
    Verb verb = Verb.starting(line).filter(named -> line.startsWith(named.word())).orElse(null);
    if (verb == null) {
      return title;
    }
    String rest = line.substring(verb.word().length()).strip();
    if (rest.isEmpty()) {
      return new Request(verb, List.of());
    }
    List<String> arguments = verb == Verb.COMPARE
        ? COMMA_OUTSIDE_QUOTES.splitAsStream(rest).filter(part -> !part.isBlank()).map(Request::unquoted).toList()
        : List.of(unquoted(rest));
    boolean hasItsForm = switch (verb) {
      case COMPARE -> arguments.size() > 1;
      case SAVE -> FILE_NAME.matcher(arguments.get(0)).matches();
      default -> true;
    };
    return hasItsForm ? new Request(verb, arguments) : title;
  }

  /** The same request, with a choice in place of one of its titles. */
  Request with(int place, String choice) {
    List<String> changed = new ArrayList<>(arguments);
    changed.set(place, choice);
    return new Request(verb, changed);
  }

  private static String unquoted(String argument) {
    String text = argument.strip();
    return QUOTED.matcher(text).matches() ? text.substring(1, text.length() - 1) : text;
  }
}
