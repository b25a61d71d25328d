package org.kbc.batch.list;

import java.io.ByteArrayInputStream;
import java.util.List;

/** Reads lists for tests. */
final class Lists {
  private Lists() { }

  static List<String> inputs(String name, byte[] content, ListOptions options) {
    try (EntityList list = EntityList.read(new ByteArrayInputStream(content), name, options)) {
      return list.inputs().toList();
    }
  }
}
