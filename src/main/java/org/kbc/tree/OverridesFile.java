package org.kbc.tree;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Delimiters;
import org.kbc.common.TextFiles;
import org.kbc.component.Role;

/** Reads a table of {@code from,to,role}, as the HTML report or a spreadsheet saves it. Internal. */
public final class OverridesFile {
  private static final int MAX_CHARS = 5_000_000;
  private static final List<String> COLUMNS = List.of("from", "to", "role");
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  /** The apostrophe that keeps a spreadsheet from taking a cell for a formula. */
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[=+\\-@])");
  private static final Pattern EDGE_SPACES =
      Pattern.compile("^[\\h\\v\\p{Cf}]++|(?<![\\h\\v\\p{Cf}])[\\h\\v\\p{Cf}]++$");

  private final Path file;

  private OverridesFile(Path file) {
    this.file = file;
  }

  /** The file's rows in order. Throws {@link BadInputException}, naming the line, for one that cannot be understood. */
  public static List<EdgeOverride> read(Path file) {
    List<String> lines = TextFiles.read(file, MAX_CHARS).lines().toList();
    return new OverridesFile(file).parse(lines);
  }

  /** The header is known, so it shows both the delimiter and where the table starts. */
  private List<EdgeOverride> parse(List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      for (char delimiter : DELIMITERS) {
        List<String> header = header(lines.get(index), delimiter);
        if (header.containsAll(COLUMNS)) {
          return rows(lines, index + 1, delimiter, header);
        }
      }
    }
    throw new BadInputException(file + " has no header from,to,role; put that line above the overrides");
  }

  private static List<String> header(String line, char delimiter) {
    String lowerCase = line.toLowerCase(Locale.ROOT);
    if (!lowerCase.contains("role")) {
      return List.of();
    }
    try (CSVParser parser = Delimiters.format(delimiter).parse(new StringReader(lowerCase))) {
      return cells(parser.iterator().next());
    } catch (IOException | UncheckedIOException notARow) {
      return List.of();
    }
  }

  private List<EdgeOverride> rows(List<String> lines, int linesAbove, char delimiter, List<String> header) {
    List<EdgeOverride> overrides = new ArrayList<>();
    String table = String.join("\n", lines.subList(linesAbove, lines.size()));
    long line = linesAbove + 1L;
    try (CSVParser parser = Delimiters.format(delimiter).parse(new StringReader(table))) {
      for (CSVRecord row : parser) {
        List<String> cells = cells(row);
        if (!cells.stream().allMatch(String::isEmpty) && !isRepeatedHeader(cells, header)) {
          overrides.add(override(cells, header, line));
        }
        line = linesAbove + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file + ", line " + line + ": a quotation mark is never closed", e);
    }
    return overrides;
  }

  /** Two saved files joined end to end have one. */
  private static boolean isRepeatedHeader(List<String> cells, List<String> header) {
    return cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList().equals(header);
  }

  private EdgeOverride override(List<String> cells, List<String> header, long line) {
    try {
      if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new BadInputException("it has more cells than the header; put quotes around a title that holds a comma");
      }
      return new EdgeOverride(Title.fromUser(cell(cells, header, "from")), Title.fromUser(cell(cells, header, "to")),
          role(cell(cells, header, "role")));
    } catch (BadInputException e) {
      throw new BadInputException(file + ", line " + line + ": " + e.getMessage(), e);
    }
  }

  private static String cell(List<String> cells, List<String> header, String column) {
    int index = header.indexOf(column);
    if (index >= cells.size() || cells.get(index).isEmpty()) {
      throw new BadInputException("the cell under \"" + column + "\" is empty");
    }
    return FORMULA_GUARD.matcher(cells.get(index)).replaceFirst("");
  }

  private static @Nullable Role role(String cell) {
    if (cell.equalsIgnoreCase("none")) {
      return null;
    }
    for (Role role : Role.values()) {
      if (role.label().equalsIgnoreCase(cell)) {
        return role;
      }
    }
    throw new BadInputException("the role must be part, material, assembly, research or none, not \"" + cell + '"');
  }

  private static List<String> cells(CSVRecord row) {
    return row.stream().map(cell -> EDGE_SPACES.matcher(cell).replaceAll("")).toList();
  }
}
