package org.kbc.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines of aligned columns for a terminal. Every cell is made inert. */
final class TextTable {
  /** One long cell should push only its own row aside. */
  private static final int WIDEST_COLUMN = 56;
  private static final String GUTTER = "  ";

  private record Row(List<String> cells, boolean aligned) {
    Row narrowed(int firstWidth) {
      List<String> narrowed = new ArrayList<>(cells);
      narrowed.set(0, LineBreaker.TERMINAL.shorten(cells.get(0), firstWidth));
      return new Row(narrowed, aligned);
    }
  }

  private final String alignments;
  private final List<Row> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} for left, {@code r} for right. Empty columns take no room. */
  TextTable(String alignments) {
    this.alignments = alignments;
  }

  TextTable row(Object... cells) {
    return row(List.of(cells));
  }

  TextTable row(List<?> cells) {
    rows.add(new Row(cells.stream().map(cell -> TerminalText.inert(cell.toString())).toList(), true));
    return this;
  }

  /** A line between rows that pays no heed to the columns. */
  TextTable line(String text) {
    rows.add(new Row(List.of(TerminalText.inert(text)), false));
    return this;
  }

  @Override
  public String toString() {
    return lines(rows, widths()).map(line -> line + "\n").collect(Collectors.joining());
  }

  /** The table within a width. The first column gives way to all but the last, which is cut where the width ends. */
  String within(int columns) {
    int[] widths = widths();
    int middle = IntStream.range(1, widths.length - 1).filter(column -> widths[column] > 0)
        .map(column -> GUTTER.length() + widths[column]).sum();
    widths[0] = Math.min(widths[0], Math.max(columns / 3, columns - middle));
    List<Row> narrowed = rows.stream().map(row -> row.aligned() ? row.narrowed(widths[0]) : row).toList();
    return lines(narrowed, widths).map(line -> LineBreaker.TERMINAL.shorten(line, columns) + "\n")
        .collect(Collectors.joining());
  }

  private Stream<String> lines(List<Row> shown, int[] widths) {
    return shown.stream().map(row -> (row.aligned() ? align(row.cells(), widths) : row.cells().get(0)).stripTrailing());
  }

  private int[] widths() {
    return IntStream.range(0, alignments.length()).map(this::columnWidth).toArray();
  }

  private int columnWidth(int column) {
    return rows.stream()
        .filter(row -> row.aligned() && column < row.cells().size())
        .mapToInt(row -> Math.min(WIDEST_COLUMN, TerminalText.width(row.cells().get(column))))
        .max().orElse(0);
  }

  private String align(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      if (widths[column] > 0) {
        String cell = cells.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - TerminalText.width(cell)));
        line.append(alignments.charAt(column) == 'r' ? padding + cell : cell + padding).append(GUTTER);
      }
    }
    return line.toString();
  }
}
