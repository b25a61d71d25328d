package org.kbc.batch.list;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kbc.common.BadInputException;
import org.kbc.common.Delimiters;

/** Cuts a text file into rows. The hard part is whether a comma separates cells or belongs to a title. */
final class TextTables {
  private static final int SAMPLE_CHARS = 32_768;
  private static final Pattern TABLE_FILE = Pattern.compile("(?i).*\\.(csv|tsv|tab)");
  private static final Pattern MARKUP = Pattern.compile("(?s)\\s*(\\{|<[!?a-z]|\\[\\s*[\"{]).*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern CELL_OF_SEVERAL_LINES = Pattern.compile("(?m)^\"[^\"\n]*+\n[^\"]*+\"$");
  private static final Pattern COMMA_BEFORE_A_VALUE = Pattern.compile(", +[\\p{Ll}\\d]");
  /** As in "Groton, Connecticut", its URL, "1,3-Butadiene" and "N,N-Dimethylaniline". */
  private static final Pattern COMMA_OF_A_TITLE =
      Pattern.compile("(?<! ),(?=[ _]|%20)(?! *$)|(?<=\\d),(?=\\d)|(?<=\\b\\w['′]?),(?=\\w['′]?[-,])");

  private TextTables() { }

  static ListTable read(BufferedReader text, String name, ListOptions options) throws IOException {
    boolean declared = peek(text).toLowerCase(Locale.ROOT).matches("(?s)\"?sep=.\"?\n.*");
    Optional<Character> delimiter = Delimiters.sniff(text);
    String sample = peek(text);
    if (MARKUP.matcher(sample).matches()) {
      throw new BadInputException(name + " looks like JSON, HTML or rich text; save it as plain text or CSV");
    }
    long firstLine = declared ? 2 : 1;
    if (!options.lines() && delimiter.isPresent() && hasColumns(sample, delimiter.get(), name, options)) {
      ListTable.Origin origin =
          delimiter.get() == ',' ? ListTable.Origin.COMMA_SEPARATED : ListTable.Origin.OTHER_TABLE;
      return ListTable.of(name, origin, records(text, delimiter.get(), name, firstLine));
    }
    ListTable.Origin origin =
        TABLE_FILE.matcher(name).matches() ? ListTable.Origin.OTHER_TABLE : ListTable.Origin.PLAIN_LINES;
    // No text holds a NUL, so each record is one cell, which may run over several lines.
    if (!options.lines() && CELL_OF_SEVERAL_LINES.matcher(sample).find()) {
      return ListTable.of(name, origin, records(text, '\0', name, firstLine));
    }
    long[] number = {firstLine};
    return ListTable.of(name, origin, text.lines().map(line -> ListRow.of(number[0]++, List.of(unquoted(line)))));
  }

  private static String peek(BufferedReader text) throws IOException {
    text.mark(SAMPLE_CHARS + 1);
    StringBuilder sample = new StringBuilder();
    for (int next = text.read(); next >= 0 && sample.length() < SAMPLE_CHARS; next = text.read()) {
      sample.append((char) next);
    }
    text.reset();
    return sample.toString();
  }

  private static boolean hasColumns(String sample, char delimiter, String name, ListOptions options) {
    if (delimiter == '\t') {
      return true;
    }
    List<String> lines = QUOTED.matcher(sample).replaceAll(quoted -> withoutDelimiter(quoted.group(), delimiter))
        .lines().map(String::strip).filter(line -> !line.isEmpty() && !line.matches("(# |```).*"))
        .limit(ListTable.HEAD_ROWS).toList();
    Predicate<String> delimited = line -> line.indexOf(delimiter) >= 0;
    if (most(lines, line -> delimited.test(COMMA_OF_A_TITLE.matcher(line).replaceAll("")))) {
      return true;
    }
    for (int i = 0; i < lines.size(); i++) {
      if (isHeaderOfColumns(lines.get(i), delimiter, options)
          && ((i == 0 && !mayBeOneCell(lines.get(0), delimiter, options))
              || most(lines.subList(i, lines.size()), delimited))) {
        return true;
      }
    }
    if (lines.size() < 2 || !lines.stream().allMatch(delimited)) {
      return false;
    }
    if (most(lines, line -> COMMA_BEFORE_A_VALUE.matcher(line).find())) {
      return true;
    }
    if (options.column().isEmpty() && TABLE_FILE.matcher(name).matches()) {
      throw new BadInputException(name + ": every line has a comma, as in \"" + lines.get(0)
          + "\"; pass `lines` if each line is one title, or `column` 1 if the title ends at the comma");
    }
    return !options.column().isEmpty();
  }

  private static String withoutDelimiter(String quoted, char delimiter) {
    return Matcher.quoteReplacement(quoted.replace(delimiter, ' ').replace('\n', ' ').replace("\"", ""));
  }

  /** "Page, Arizona" and a caption such as "Items, 2026" begin with a word that heads columns, and are no header. */
  private static boolean mayBeOneCell(String line, char delimiter, ListOptions options) {
    return COMMA_OF_A_TITLE.matcher(line).replaceAll("").indexOf(delimiter) < 0
        && cells(line, delimiter).stream().noneMatch(options::names)
        && cells(line, delimiter).stream().map(ColumnHeading::of).anyMatch(ColumnHeading.UNKNOWN::equals);
  }

  private static List<String> cells(String line, char delimiter) {
    return ListRow.of(0, List.of(line.split(Pattern.quote(String.valueOf(delimiter))))).cells();
  }

  private static boolean isHeaderOfColumns(String line, char delimiter, ListOptions options) {
    List<String> cells = cells(line, delimiter);
    long known = cells.stream().filter(cell -> ColumnHeading.of(cell) != ColumnHeading.UNKNOWN).count();
    // One such word beside one other may be a title, as "Industry, California" is.
    boolean marked = cells.stream().anyMatch(ColumnHeading::marksHeader) || known >= (cells.size() > 2 ? 1 : 2);
    return cells.size() > 1 && (cells.stream().anyMatch(options::names)
        || (marked && cells.stream().allMatch(cell -> cell.split(" ").length <= 3)));
  }

  private static boolean most(List<String> lines, Predicate<String> test) {
    return lines.stream().filter(test).count() * 2 > lines.size();
  }

  /** A spreadsheet quotes a lone cell too. Quotes that are only part of a line belong to the title. */
  private static String unquoted(String line) {
    String text = ListRow.clean(line);
    if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
      return text;
    }
    String inner = text.substring(1, text.length() - 1);
    return inner.replace("\"\"", "").contains("\"") ? text : inner.replace("\"\"", "\"");
  }

  private static Stream<ListRow> records(BufferedReader text, char delimiter, String name, long firstLine)
      throws IOException {
    CSVParser parser = Delimiters.format(delimiter).builder().setTrim(false).get().parse(text);
    Iterator<CSVRecord> records = parser.iterator();
    Supplier<Optional<ListRow>> next = () -> {
      long line = firstLine + parser.getCurrentLineNumber();
      try {
        return records.hasNext() ? Optional.of(ListRow.of(line, records.next().toList())) : Optional.empty();
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof CSVException) {
          throw new BadInputException(name + ", row " + line + ": a quotation mark is opened and never closed", e);
        }
        throw e;
      }
    };
    return Stream.generate(next).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
  }
}
