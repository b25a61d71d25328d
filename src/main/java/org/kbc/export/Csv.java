package org.kbc.export;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Comma-separated values that a spreadsheet shows as they are, and never runs as a formula. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@]");
  // Spreadsheets in many locales split on semicolons, which would start a new cell in mid-text.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\n\\t]");
  private static final Pattern WITHIN_LINE = Pattern.compile("[^\\n\\t]+");

  /** A signed number or a lone dash, which no spreadsheet runs. */
  private static final Pattern SIGNED_NUMBER = Pattern.compile("-|[+-][\\d.,]+([eE][+-]?\\d+)?%?");

  private Csv() { }

  /** The text as one cell: on one line, behind an apostrophe if it starts like a formula, and quoted if need be. */
  public static String cell(String text) {
    return quoted(guarded(TerminalText.inert(text)));
  }

  /** One row with its line feed. A {@link Double} is written by {@link Numbers#exact}, anything else as text. */
  public static String row(List<?> values) {
    return row(values, List.of());
  }

  /** As {@link #row(List)}, and then cells copied from a user's table, which keep their lines and negative numbers. */
  public static String row(List<?> values, List<String> copied) {
    Stream<String> own =
        values.stream().map(value -> value instanceof Double number ? Numbers.exact(number) : cell(value.toString()));
    return Stream.concat(own, copied.stream().map(Csv::copiedCell)).collect(Collectors.joining(",", "", "\n"));
  }

  private static String copiedCell(String text) {
    String inert = WITHIN_LINE.matcher(text.replace("\r\n", "\n"))
        .replaceAll(part -> Matcher.quoteReplacement(TerminalText.inert(part.group())));
    return quoted(SIGNED_NUMBER.matcher(inert).matches() ? inert : guarded(inert));
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static String quoted(String text) {
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
