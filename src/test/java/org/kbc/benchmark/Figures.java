package org.kbc.benchmark;

import java.util.Locale;

/** Prints measurements alike in every locale. */
final class Figures {
  private Figures() { }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
