package org.kbc.phrase;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;
import org.kbc.common.Delimiters;
import org.kbc.common.TextFiles;

/**
 * Reads a table of words and their counts as people save it: any common encoding and delimiter, with or without a
 * title and a header, further columns, and counts written as 1,234 or 2.3E+10.
 */
final class FrequencyFile {
  private static final int MAX_WORDS = 2_000_000;
  private static final Pattern WORD_HEADER = Pattern.compile("(?i)(word|term|token|lemma|unigram)s?");
  private static final Pattern COUNT_HEADER = Pattern.compile("(?i)(count|freq|frequency|occurrence)s?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,.'’\\h])(?:\\d{2,3}\\1){0,5}\\d{3}");
  private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,19}(?:[.,]\\d{1,19})?(?:[eE]\\+?\\d{1,2})?");
  private static final Pattern PADDING = Pattern.compile("^[\\h\\p{Cf}]++|(?<![\\h\\p{Cf}])[\\h\\p{Cf}]++$");

  private record Columns(int word, int count, int width) { }

  private final Path file;
  private final Map<String, Long> counts = new HashMap<>();
  private @Nullable Columns columns;
  private long sum;

  private FrequencyFile(Path file) {
    this.file = file;
  }

  /** Counts by word in lower case; a word that is listed twice gets the sum. */
  static Map<String, Long> read(Path file) {
    FrequencyFile table = new FrequencyFile(file);
    try (BufferedReader reader = TextFiles.open(file)) {
      char delimiter = Delimiters.sniff(reader).orElse(' ');
      // A list of tokens may hold a lone quotation mark, and only CSV proper quotes its cells.
      try (CSVParser rows = Delimiters.format(delimiter).builder()
          .setQuote(delimiter == ' ' ? null : Character.valueOf('"')).get().parse(reader)) {
        for (CSVRecord row : rows) {
          List<String> cells = row.stream().map(cell -> PADDING.matcher(cell).replaceAll(""))
              .filter(cell -> delimiter != ' ' || !cell.isEmpty()).toList();
          table.add(cells, rows.getCurrentLineNumber());
        }
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(file.toString(), e);
    } catch (UncheckedIOException e) {
      throw new BadInputException("cannot read " + file + " as a table: " + e.getMessage(), e);
    }
    if (table.sum == 0) {
      throw new BadInputException(file + " holds no word counts; each line should be like: wheel,1200");
    }
    return table.counts;
  }

  private void add(List<String> cells, long line) {
    if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#")) {
      return;
    }
    int wordHeader = indexOf(cells, WORD_HEADER.asMatchPredicate());
    int countHeader = indexOf(cells, COUNT_HEADER.asMatchPredicate());
    if (wordHeader >= 0 && countHeader >= 0) {
      // What stood above the first header was a title, even if it looked like a row.
      if (counts.size() == 1) {
        counts.clear();
        sum = 0;
      }
      columns = new Columns(wordHeader, countHeader, cells.size());
      return;
    }
    if (columns == null) {
      columns = guessColumns(cells);
    }
    if (columns != null) {
      addRow(cells, columns, file + ", line " + line + ": ");
    }
  }

  /** The first text and the number after it, or else before it. Null for a title or an unknown header. */
  private static @Nullable Columns guessColumns(List<String> cells) {
    int word = indexOf(cells, cell -> !cell.isEmpty() && !isNumber(cell));
    int after = indexOf(cells.subList(word + 1, cells.size()), FrequencyFile::isNumber);
    int count = after >= 0 ? word + 1 + after : indexOf(cells, FrequencyFile::isNumber);
    return word < 0 || count < 0 ? null : new Columns(word, count, 0);
  }

  private void addRow(List<String> cells, Columns at, String where) {
    String word = cell(cells, at.word()).toLowerCase(Locale.ROOT);
    String number = cell(cells, at.count());
    String next = cell(cells, at.count() + 1);
    if (at.count() + 1 >= at.width() && number.length() <= 3 && next.matches("\\d{3}")) {
      throw new BadInputException(where + "is the count " + number + " or " + number + next
          + "? Remove the thousands separators, or name every column in a header");
    }
    long count = wholeNumber(number).orElseThrow(() -> new BadInputException(where + (number.isEmpty()
        ? "the count is missing" : "\"" + number.substring(0, Math.min(number.length(), 40)) + "\" is not a count")
        + "; each line should hold a word and a whole number"));
    boolean totalRow = count == sum && counts.size() > 1 && word.matches("(total|sum):?");
    if (!word.isEmpty() && !totalRow) {
      counts.merge(word, count, Long::sum);
      sum += count;
    }
    if (counts.size() > MAX_WORDS) {
      throw new BadInputException(where + "over the limit of two million words; keep the commonest");
    }
  }

  private static Optional<Long> wholeNumber(String cell) {
    if (!isNumber(cell)) {
      return Optional.empty();
    }
    String plain = GROUPED.matcher(cell).matches() ? cell.replaceAll("\\D", "") : cell.replace(',', '.');
    try {
      return Optional.of(new BigDecimal(plain).longValueExact());
    } catch (ArithmeticException fractionOrTooLarge) {
      return Optional.empty();
    }
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches() || GROUPED.matcher(cell).matches();
  }

  private static String cell(List<String> cells, int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  private static int indexOf(List<String> cells, Predicate<String> test) {
    return IntStream.range(0, cells.size()).filter(i -> test.test(cells.get(i))).findFirst().orElse(-1);
  }
}
