package org.kbc.batch.list;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;

/**
 * The rows of a list that have content. The first few are held, to tell the layout by; the rest stream past once.
 *
 * @param name what messages call the list
 */
record ListTable(String name, Origin origin, List<ListRow> head, Iterator<ListRow> rest) {
  static final int HEAD_ROWS = 100;

  /** What the rows were cut from. */
  enum Origin {
    PLAIN_LINES,
    /** Here a comma that someone forgot to quote makes a cell too many. */
    COMMA_SEPARATED,
    OTHER_TABLE
  }

  static ListTable of(String name, Origin origin, Stream<ListRow> rows) {
    Iterator<ListRow> rest = rows.filter(ListRow::hasContent).iterator();
    List<ListRow> head = new ArrayList<>();
    while (head.size() < HEAD_ROWS && rest.hasNext()) {
      head.add(rest.next());
    }
    return new ListTable(name, origin, head, rest);
  }

  /** How many cells the widest of the first rows has. */
  int width() {
    return head.stream().mapToInt(ListRow::width).max().orElse(1);
  }

  void forEachRow(Consumer<ListRow> action) {
    head.forEach(action);
    rest.forEachRemaining(action);
  }

  BadInputException refusal(String cause) {
    return new BadInputException(name + ": " + cause);
  }
}
