package org.kbc.batch.list;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    if (options.lines() || table.head().isEmpty()) {
      return new ListLayout(Optional.empty(), 0, table.width());
    }
    Optional<ListRow> header = header(table, options);
    List<ListRow> body = header.map(row -> below(row, table)).orElse(table.head());
    TitleColumn titles = new TitleColumn(table, body);
    int column = options.column().isEmpty()
        ? header.map(titles::under).orElseGet(titles::withoutHeader) : chosenColumn(table, header, options);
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
    ColumnHeading heading = row.heading(column);
    boolean mayBeAValue = heading.namesTitles() && !ColumnHeading.marksHeader(cell) && column > 0;
    if (heading == ColumnHeading.UNKNOWN || mayBeAValue) {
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
      ColumnHeading heading = row.heading(row.width() - 1);
      boolean plain = table.origin() == ListTable.Origin.PLAIN_LINES;
      boolean setApart = i == 0 || heading == ColumnHeading.ENTITY
          || (i < rows.size() - 1 && (!plain || row.number() > rows.get(i - 1).number() + 1));
      boolean topsATable = i == 0 && !plain && heading.compareTo(ColumnHeading.DESCRIPTION) <= 0;
      if (topsATable || (setApart && ColumnHeading.marksHeader(row.cell(row.width() - 1)))) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private static int chosenColumn(ListTable table, Optional<ListRow> header, ListOptions options) {
    if (options.columnIndex().isPresent()) {
      if (options.columnIndex().getAsInt() >= table.width()) {
        throw table.refusal("there is no column " + options.column() + "; the last is " + table.width());
      }
      return options.columnIndex().getAsInt();
    }
    if (header.isEmpty()) {
      ListRow top = header(table, ListOptions.DETECT).orElse(table.head().get(0));
      throw table.refusal("no column is headed \"" + options.column() + "\"; it has "
          + top.quoted(IntStream.range(0, top.width()).boxed().toList()));
    }
    int[] named = IntStream.range(0, table.width()).filter(i -> options.names(header.get().cell(i))).toArray();
    if (named.length > 1) {
      throw table.refusal("columns " + (named[0] + 1) + " and " + (named[1] + 1) + " are both headed \""
          + options.column() + "\"; give the number of one");
    }
    return named[0];
  }

  private static boolean isFigure(String cell) {
    return FIGURE.matcher(cell).matches();
  }

  private static int commonestWidth(List<ListRow> rows) {
    List<Integer> widths = rows.stream().map(ListRow::width).toList();
    return widths.stream().max(Comparator.comparingInt((Integer width) -> Collections.frequency(widths, width))
        .thenComparing(Comparator.reverseOrder())).orElse(0);
  }

  private static List<ListRow> below(ListRow header, ListTable table) {
    return table.head().stream().filter(row -> row.number() > header.number()).toList();
  }

  /**
   * False for the header, for what stands above it, for a repeat of it where lists were joined, and for a title that
   * has been commented out.
   */
  boolean isInBody(ListRow row) {
    return !(column == 0 && row.startsLikeComment())
        && header.map(top -> row.number() > top.number() && !row.cells().equals(top.cells())).orElse(true);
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
