package org.kbc.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Comma-separated values that a spreadsheet shows as they are, and never runs as a formula. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@]");
  // Spreadsheets in many locales split on semicolons, which would start a new cell in mid-text.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");

  private Csv() { }

  /** The text as one cell: on one line, behind an apostrophe if it starts like a formula, and quoted if need be. */
  public static String cell(String text) {
    String inert = TerminalText.inert(text);
    String guarded = FORMULA.matcher(inert).lookingAt() ? "'" + inert : inert;
    return NEEDS_QUOTES.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
  }

  /** One row with its line feed. A {@link Double} is written by {@link Numbers#exact}, anything else as text. */
  public static String row(List<?> values) {
    return values.stream()
        .map(value -> value instanceof Double number ? Numbers.exact(number) : cell(value.toString()))
        .collect(Collectors.joining(",", "", "\n"));
  }
}
