package org.kbc.batch.list;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A line of a file or a row of a sheet, without empty cells at its end.
 *
 * @param number from 1, as an editor or a spreadsheet shows it
 * @param cells without stray spaces and invisible characters
 * @param verbatim the same cells as they were saved
 */
record ListRow(long number, List<String> cells, List<String> verbatim) {
  private static final int MOST_QUOTED = 12;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u0085]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060]");
  /** Row numbers such as #1 and spreadsheet errors such as #N/A are data. */
  private static final Pattern COMMENT = Pattern.compile("#(?!\\d+$|N/A$|[A-Z/0]+[!?]$).+|```.*");

  static ListRow of(long number, List<String> saved) {
    List<String> cells = saved.stream().map(ListRow::clean).toList();
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return new ListRow(number, cells.subList(0, width), saved.subList(0, width));
  }

  static String clean(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~') && !text.contains("  ")) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  int width() {
    return cells.size();
  }

  long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  ColumnHeading heading(int index) {
    return ColumnHeading.of(cell(index));
  }

  /** The first few of these cells, for a message. One that is empty goes by its number. */
  String quoted(List<Integer> indexes) {
    return indexes.stream().limit(MOST_QUOTED)
        .map(index -> cell(index).isEmpty() ? "number " + (index + 1) : '"' + cell(index) + '"')
        .collect(Collectors.joining(", "));
  }

  /** No title can start with {@code #}. */
  boolean startsLikeComment() {
    return COMMENT.matcher(cell(0)).matches();
  }

  /** False for an empty row, a comment and a Markdown fence. Before other cells, {@code #A12} may be a code. */
  boolean hasContent() {
    boolean comment = startsLikeComment() && (width() == 1 || cell(0).contains(" "));
    return !cells.isEmpty() && !cells.equals(List.of("#")) && !comment;
  }
}
