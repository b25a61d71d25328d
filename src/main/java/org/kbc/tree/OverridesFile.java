package org.kbc.tree;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Delimiters;
import org.kbc.common.TextFiles;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.ShareLabel;

/** Reads a table of {@code from,to,role,share,kind}, as the HTML report or a spreadsheet saves it. Internal. */
public final class OverridesFile {
  private static final int MAX_CHARS = 5_000_000;
  private static final List<String> TITLES = List.of("from", "to");
  private static final List<String> JUDGEMENTS = List.of("role", "share", "kind");
  /** With a decimal point or comma, and perhaps as a percentage. */
  private static final Pattern NUMBER = Pattern.compile("(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?\\h*(%?)");
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  /** The apostrophe that keeps a spreadsheet from taking a cell for a formula. */
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[=+\\-@])");
  private static final Pattern EDGE_SPACES =
      Pattern.compile("^[\\h\\v\\p{Cf}]++|(?<![\\h\\v\\p{Cf}])[\\h\\v\\p{Cf}]++$");

  private final Path file;
  private final List<EdgeOverride> roles = new ArrayList<>();
  private final List<ShareOverride> shares = new ArrayList<>();
  private final List<KindOverride> kinds = new ArrayList<>();

  /** What a file holds, each list in the order of its rows. */
  public record Overrides(List<EdgeOverride> roles, List<ShareOverride> shares, List<KindOverride> kinds) {
    public boolean areAllIn(Settings settings) {
      return Set.copyOf(settings.overrides()).containsAll(roles)
          && Set.copyOf(settings.shareOverrides()).containsAll(shares)
          && Set.copyOf(settings.kindOverrides()).containsAll(kinds);
    }
  }

  private record Row(List<String> cells, List<String> header) {
    /** Empty where the row or the file lacks the column. */
    String cell(String column) {
      int index = header.indexOf(column);
      return index < 0 || index >= cells.size() ? "" : FORMULA_GUARD.matcher(cells.get(index)).replaceFirst("");
    }

    Title title(String column) {
      if (cell(column).isEmpty()) {
        throw empty(column);
      }
      return Title.fromUser(cell(column));
    }
  }

  private OverridesFile(Path file) {
    this.file = file;
  }

  /** Throws {@link BadInputException}, naming the line, for a row that cannot be understood. */
  public static Overrides read(Path file) {
    return readIfOne(file).orElseThrow(
        () -> new BadInputException(file + " has no header from,to,role; put that line above the overrides"));
  }

  /** As {@link #read}, but empty for a file that has no header of overrides. */
  public static Optional<Overrides> readIfOne(Path file) {
    List<String> lines = TextFiles.read(file, MAX_CHARS).lines().toList();
    return new OverridesFile(file).parse(lines);
  }

  /** The header is known, so it shows both the delimiter and where the table starts. */
  private Optional<Overrides> parse(List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      for (char delimiter : DELIMITERS) {
        List<String> header = header(lines.get(index), delimiter);
        if (isHeader(header)) {
          addRows(lines, index + 1, delimiter, checked(header));
          return Optional.of(new Overrides(List.copyOf(roles), List.copyOf(shares), List.copyOf(kinds)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> header(String line, char delimiter) {
    String lowerCase = line.toLowerCase(Locale.ROOT);
    if (!lowerCase.contains("from")) {
      return List.of();
    }
    try (CSVParser parser = Delimiters.format(delimiter).parse(new StringReader(lowerCase))) {
      return cells(parser.iterator().next());
    } catch (IOException | UncheckedIOException notARow) {
      return List.of();
    }
  }

  private static boolean isHeader(List<String> names) {
    return names.containsAll(TITLES) && JUDGEMENTS.stream().anyMatch(names::contains);
  }

  private List<String> checked(List<String> header) {
    for (String column : JUDGEMENTS) {
      if (header.indexOf(column) != header.lastIndexOf(column)) {
        throw new BadInputException(file + " has two columns named \"" + column + "\"; rename one");
      }
    }
    return header;
  }

  private void addRows(List<String> lines, int linesAbove, char delimiter, List<String> header) {
    String table = String.join("\n", lines.subList(linesAbove, lines.size()));
    long line = linesAbove + 1L;
    List<String> columns = header;
    try (CSVParser parser = Delimiters.format(delimiter).parse(new StringReader(table))) {
      for (CSVRecord row : parser) {
        List<String> cells = cells(row);
        List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (isHeader(names)) {
          // Two files joined end to end have a second one, perhaps with other columns.
          columns = checked(names);
        } else if (!cells.stream().allMatch(String::isEmpty)) {
          add(new Row(cells, columns), line);
        }
        line = linesAbove + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file + ", line " + line + ": a quotation mark is never closed", e);
    }
  }

  private void add(Row row, long line) {
    try {
      if (row.cells.stream().skip(row.header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new BadInputException(
            "it has more cells than the header; put quotes around a title or a number that holds a comma");
      }
      // Beside a share or a kind, an empty cell leaves the model's judgement as it is.
      if (row.cell("role").isEmpty() && !row.header.contains("share") && !row.header.contains("kind")) {
        throw empty("role");
      }
      if (!row.cell("role").isEmpty()) {
        roles.add(new EdgeOverride(row.title("from"), row.title("to"), role(row.cell("role"))));
      }
      if (!row.cell("share").isEmpty()) {
        shares.add(new ShareOverride(row.title("from"), row.title("to"), share(row.cell("share"))));
      }
      if (!row.cell("kind").isEmpty()) {
        kinds.add(new KindOverride(row.title("to"), kind(row.cell("kind"))));
      }
    } catch (BadInputException e) {
      throw new BadInputException(file + ", line " + line + ": " + e.getMessage(), e);
    }
  }

  private static BadInputException empty(String column) {
    return new BadInputException("the cell under \"" + column + "\" is empty");
  }

  private static @Nullable Role role(String cell) {
    return cell.equalsIgnoreCase("none") ? null : named(Role.values(), cell)
        .orElseThrow(() -> unknown("role", "part, material, assembly, research or none", cell));
  }

  private static Kind kind(String cell) {
    return named(Kind.values(), cell)
        .orElseThrow(() -> unknown("kind", "industrial, preindustrial, natural or other", cell));
  }

  private static double share(String cell) {
    Matcher number = NUMBER.matcher(cell);
    if (!number.matches()) {
      return named(ShareLabel.values(), cell)
          .orElseThrow(() -> unknown("share", "always, often, rarely, never or a number from 0 to 1", cell)).share();
    }
    double value = Double.parseDouble(number.group(1).replace(',', '.') + Objects.toString(number.group(2), ""));
    return number.group(3).isEmpty() ? value : value / 100;
  }

  private static <E extends Enum<E>> Optional<E> named(E[] choices, String cell) {
    return Arrays.stream(choices).filter(choice -> choice.name().equalsIgnoreCase(cell)).findFirst();
  }

  private static BadInputException unknown(String column, String choices, String cell) {
    return new BadInputException("the " + column + " must be " + choices + ", not \"" + cell + '"');
  }

  private static List<String> cells(CSVRecord row) {
    return row.stream().map(cell -> EDGE_SPACES.matcher(cell).replaceAll("")).toList();
  }
}
