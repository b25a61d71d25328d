package org.kbc.store;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads columns that damage could have turned into nonsense. */
final class Rows {
  private Rows() { }

  static <E extends Enum<E>> E constant(Class<E> type, @Nullable String name) throws IOException {
    try {
      return Enum.valueOf(type, String.valueOf(name));
    } catch (IllegalArgumentException e) {
      throw new IOException("not a " + type.getSimpleName(), e);
    }
  }
}
