package org.kbc.batch.list;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;

/**
 * Where in a table the titles stand, as told from its first rows.
 *
 * @param header the header row, if there is one; rows above it are a title or remarks
 * @param column from 0
 * @param width how many cells a row should have
 */
record ListLayout(Optional<ListRow> header, int column, int width) {
  private static final int MAX_ROWS_ABOVE_HEADER = 10;
  private static final int MAX_LINES_ABOVE_LONE_HEADER = 3;
  /** Numbers, amounts and dates. */
  private static final Pattern FIGURE = Pattern.compile("[\\p{N}\\p{P}\\p{S} ]+");

  /** Throws {@link BadInputException} where the table leaves real doubt, and names the option that settles it. */
  static ListLayout of(ListTable table, ListOptions options) {
    int width = table.head().stream().mapToInt(ListRow::width).max().orElse(1);
    if (options.lines() || table.head().isEmpty()) {
      return new ListLayout(Optional.empty(), 0, width);
    }
    Optional<ListRow> header = header(table, options);
    List<ListRow> body = header.map(row -> below(row, table)).orElse(table.head());
    int column = options.column().isEmpty()
        ? detectColumn(table, header, body, width) : chosenColumn(table, header, options, width);
    return new ListLayout(header, column, Math.max(header.map(ListRow::width).orElse(0), commonestWidth(body)));
  }

  static Optional<ListRow> header(ListTable table, ListOptions options) {
    List<ListRow> rows = table.head();
    if (!options.column().isEmpty() && options.columnIndex().isEmpty()) {
      return rows.stream().filter(row -> row.cells().stream().anyMatch(options::names)).findFirst();
    }
    long fullest = rows.stream().mapToLong(ListRow::filledCells).max().orElse(0);
    return fullest > 1 ? headerOfColumns(table) : loneHeader(table);
  }

  /** A row with words that head columns, with only shorter rows above it. */
  private static Optional<ListRow> headerOfColumns(ListTable table) {
    long fullestAbove = 0;
    for (ListRow row : table.head().subList(0, Math.min(table.head().size(), MAX_ROWS_ABOVE_HEADER + 1))) {
      List<ListRow> body = below(row, table);
      boolean headsAColumn = IntStream.range(0, row.width()).anyMatch(column -> heads(row, column, body));
      boolean isCaption = row.filledCells() == 1 && commonestWidth(body) > row.width();
      if (headsAColumn && !isCaption && row.filledCells() >= fullestAbove + Math.min(1, row.filledCells() - 1)) {
        return Optional.of(row);
      }
      fullestAbove = Math.max(fullestAbove, isCaption ? 0 : row.filledCells());
    }
    return Optional.empty();
  }

  private static boolean heads(ListRow row, int column, List<ListRow> body) {
    String cell = row.cell(column);
    ColumnHeading heading = ColumnHeading.of(cell);
    if (heading == ColumnHeading.UNKNOWN || (heading == ColumnHeading.PRODUCT && column > 0)) {
      boolean wordOverFigures = !cell.isEmpty() && !isFigure(cell) && body.size() > 1
          && body.stream().allMatch(below -> isFigure(below.cell(column)));
      return wordOverFigures && row.filledCells() > 1 && row.cells().stream().noneMatch(ListLayout::isFigure);
    }
    // A word that comes again further down is a value, unless the whole header comes again.
    return body.stream().noneMatch(below -> below.cell(column).equals(cell) && !below.cells().equals(row.cells()));
  }

  /** In a single column, taking a late line for the header drops the lines above it, so that needs a further sign. */
  private static Optional<ListRow> loneHeader(ListTable table) {
    List<ListRow> rows = table.head();
    for (int i = 0; i < Math.min(rows.size(), MAX_LINES_ABOVE_LONE_HEADER + 1); i++) {
      ListRow row = rows.get(i);
      ColumnHeading heading = ColumnHeading.of(row.cell(row.width() - 1));
      boolean plain = table.origin() == ListTable.Origin.PLAIN_LINES;
      boolean setApart = i == 0 || heading == ColumnHeading.ENTITY
          || (i < rows.size() - 1 && (!plain || row.number() > rows.get(i - 1).number() + 1));
      if (setApart && (heading.headsTitles() || (i == 0 && !plain && heading == ColumnHeading.PRODUCT))) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private static int chosenColumn(ListTable table, Optional<ListRow> header, ListOptions options, int width) {
    if (options.columnIndex().isPresent()) {
      if (options.columnIndex().getAsInt() >= width) {
        throw table.refusal("there is no column " + options.column() + "; the last is " + width);
      }
      return options.columnIndex().getAsInt();
    }
    ListRow named = header.orElseThrow(() -> table.refusal("no column is headed \"" + options.column() + "\"; it has "
        + quoted(header(table, ListOptions.DETECT).orElse(table.head().get(0)).cells().stream())));
    return IntStream.range(0, named.width()).filter(i -> options.names(named.cell(i))).findFirst().orElseThrow();
  }

  private static int detectColumn(ListTable table, Optional<ListRow> header, List<ListRow> body, int width) {
    List<Integer> worded = IntStream.range(0, width).filter(column -> holdsWords(body, column)).boxed().toList();
    if (header.isEmpty()) {
      if (body.size() == 1 && worded.size() > 1) {
        throw table.refusal("its only row has several cells; put each title on a line of its own, or pick one with"
            + " --column, or pass --lines if the row is one title");
      }
      return worded.isEmpty() ? body.get(0).cells().indexOf(firstFilled(body.get(0))) : worded.get(0);
    }
    ListRow row = header.get();
    Map<ColumnHeading, List<Integer>> columns = IntStream.range(0, width)
        .filter(column -> ColumnHeading.of(row.cell(column)).headsTitles() || worded.isEmpty() || worded.contains(column))
        .boxed().collect(Collectors.groupingBy(column -> ColumnHeading.of(row.cell(column))));
    List<Integer> likeliest = Objects.requireNonNull(columns.get(Collections.min(columns.keySet())));
    if (likeliest.size() > 1) {
      throw table.refusal("the titles could be in any of the columns " + quoted(likeliest.stream().map(row::cell))
          + "; pick one with --column");
    }
    return likeliest.get(0);
  }

  private static boolean holdsWords(List<ListRow> body, int column) {
    List<String> cells = body.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return cells.stream().filter(ListLayout::isFigure).count() * 2 < cells.size();
  }

  private static boolean isFigure(String cell) {
    return FIGURE.matcher(cell).matches();
  }

  private static String firstFilled(ListRow row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
  }

  private static int commonestWidth(List<ListRow> rows) {
    List<Integer> widths = rows.stream().map(ListRow::width).toList();
    return widths.stream().max(Comparator.comparingInt((Integer width) -> Collections.frequency(widths, width))
        .thenComparing(Comparator.reverseOrder())).orElse(0);
  }

  private static List<ListRow> below(ListRow header, ListTable table) {
    return table.head().stream().filter(row -> row.number() > header.number()).toList();
  }

  private static String quoted(Stream<String> cells) {
    return cells.limit(12).map(cell -> '"' + cell + '"').collect(Collectors.joining(", "));
  }

  /** False for the header, for what stands above it, and for a repeat of it where lists were joined. */
  boolean isInBody(ListRow row) {
    return header.map(top -> row.number() > top.number() && !row.cells().equals(top.cells())).orElse(true);
  }

  /** Whether the row has a cell too many, and words after the title that may be the rest of it. */
  boolean mayHaveSplitTitle(ListRow row) {
    String next = row.cell(column + 1);
    return row.width() > width && !next.isEmpty() && !isFigure(next);
  }

  /** How the table was read, for the user to check; empty where there was nothing to decide. */
  Optional<String> description() {
    if (header.isPresent()) {
      return Optional.of("reading the column headed \"" + header.get().cell(column) + "\" from below row "
          + header.get().number());
    }
    return width > 1 ? Optional.of("found no header, so reading column " + (column + 1) + " from the first row")
        : Optional.empty();
  }
}
