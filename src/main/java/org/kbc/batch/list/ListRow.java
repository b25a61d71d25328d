package org.kbc.batch.list;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a file or a row of a sheet, without stray spaces and without empty cells at its end.
 *
 * @param number from 1, as an editor or a spreadsheet shows it
 */
record ListRow(long number, List<String> cells) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u0085]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060]");
  /** Row numbers such as #1 and spreadsheet errors such as #N/A are data. */
  private static final Pattern COMMENT = Pattern.compile("#(?!\\d+$|N/A$|[A-Z/0]+[!?]$).+|```.*");

  ListRow {
    cells = cells.stream().map(ListRow::clean).toList();
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    cells = cells.subList(0, width);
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

  /** False for an empty row, a comment and a Markdown fence. No title can start with {@code #}. */
  boolean hasContent() {
    return !cells.isEmpty() && !cells.equals(List.of("#")) && !COMMENT.matcher(cell(0)).matches();
  }
}
