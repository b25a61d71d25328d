package org.kbc.batch.list;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;

/** Reads lists for tests. */
final class Lists {
  private Lists() { }

  /** The titles, without the rows that have none. */
  static List<String> inputs(String name, byte[] content, ListOptions options) {
    try (EntityList list = EntityList.read(new ByteArrayInputStream(content), name, options)) {
      return list.things().map(ListedThing::input).filter(input -> !input.isEmpty()).toList();
    }
  }

  /** The list's own columns, and then the cells of each row. */
  static List<List<String>> table(String name, byte[] content) {
    try (EntityList list = EntityList.read(new ByteArrayInputStream(content), name, ListOptions.DETECT)) {
      return Stream.concat(Stream.of(list.columns()), list.things().map(ListedThing::cells)).toList();
    }
  }
}
