package org.kbc.common;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Finds out what separates the cells of a table that a user saved. */
public final class Delimiters {
  /** In order of preference: the later ones are likelier to be part of a cell's text, as in a decimal comma. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');
  private static final int SAMPLE_CHARS = 32_768;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private Delimiters() { }

  /**
   * Looks ahead in a reader from {@link TextFiles} and leaves it at the first row, after any {@code sep=;} line of a
   * spreadsheet. Empty where no line holds a delimiter.
   */
  public static Optional<Character> sniff(BufferedReader reader) throws IOException {
    reader.mark(SAMPLE_CHARS + 1);
    char[] sample = new char[SAMPLE_CHARS];
    int length = 0;
    for (int count = 0; count >= 0 && length < sample.length; length += Math.max(count, 0)) {
      count = reader.read(sample, length, sample.length - length);
    }
    reader.reset();
    String text = new String(sample, 0, length);
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt()) {
      reader.readLine();
      return Optional.of(declared.group(1).charAt(0));
    }
    return sniff(text);
  }

  /** Of tab, semicolon, comma and bar, the one that the most lines hold outside quotes. */
  public static Optional<Character> sniff(String text) {
    List<String> lines = QUOTED.matcher(text).replaceAll("_").lines().map(String::strip).toList();
    Optional<Character> best = Optional.empty();
    long most = 0;
    for (char candidate : CANDIDATES) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most) {
        most = count;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  /** A forgiving format for such a table: cells are trimmed, and empty lines are kept so that rows can be counted. */
  public static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).setTrim(true)
        .setTrailingData(true).setIgnoreEmptyLines(false).get();
  }
}
