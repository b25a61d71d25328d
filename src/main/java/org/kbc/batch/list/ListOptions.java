package org.kbc.batch.list;

import java.util.OptionalInt;
import org.kbc.common.BadInputException;

/**
 * What the user says about a list, where its layout cannot be told by looking.
 *
 * @param column the header or number (from 1) of the column that holds the titles, or empty
 * @param sheet the name of a workbook's sheet, or empty
 * @param lines whether every line is a title, with no header and no columns
 */
public record ListOptions(String column, String sheet, boolean lines) {
  public static final ListOptions DETECT = new ListOptions("", "", false);

  public ListOptions {
    if (lines && !column.isEmpty()) {
      throw new BadInputException("`lines` says that the list has no columns, so `column` cannot go with it");
    }
  }

  /** The index from 0 of a column that is given by number. */
  OptionalInt columnIndex() {
    return column.matches("[1-9]\\d{0,3}") ? OptionalInt.of(Integer.parseInt(column) - 1) : OptionalInt.empty();
  }

  /** Whether the cell is the header that the user named. */
  boolean names(String cell) {
    return !column.isEmpty() && columnIndex().isEmpty() && ListRow.clean(column).equalsIgnoreCase(cell);
  }
}
