package org.kbc.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines of aligned columns for a terminal. Every cell is made inert. */
final class TextTable {
  /** One long cell should push only its own row aside. */
  private static final int WIDEST_COLUMN = 56;
  private static final String GUTTER = "  ";

  private record Row(List<String> cells, boolean aligned) { }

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
    int[] widths = IntStream.range(0, alignments.length()).map(this::columnWidth).toArray();
    return rows.stream()
        .map(row -> (row.aligned() ? align(row.cells(), widths) : row.cells().get(0)).stripTrailing() + "\n")
        .collect(Collectors.joining());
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
