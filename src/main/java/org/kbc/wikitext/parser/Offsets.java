package org.kbc.wikitext.parser;

/**
 * A set of places in a text, through which a search leaps 64 characters at a time. A {@link java.util.BitSet} would not
 * stop at the end of a range, which makes many short searches of a long page quadratic.
 */
final class Offsets {
  private final long[] words;

  Offsets(int length) {
    words = new long[length / Long.SIZE + 1];
  }

  /** A 1 for each member and a 0 for every other character, so that {@link #of} needs no branch. */
  static byte[] tableOf(String members) {
    byte[] table = new byte[Character.MAX_VALUE + 1];
    members.chars().forEach(member -> table[member] = 1);
    return table;
  }

  /** The places of a table's members. */
  static Offsets of(byte[] table, char[] chars) {
    Offsets offsets = new Offsets(chars.length);
    for (int from = 0; from < chars.length; from += Long.SIZE) {
      long word = 0;
      int to = Math.min(from + Long.SIZE, chars.length);
      for (int at = from; at < to; at++) {
        word |= (long) table[chars[at]] << at;
      }
      offsets.words[from / Long.SIZE] = word;
    }
    return offsets;
  }

  void add(int at) {
    words[at / Long.SIZE] |= 1L << at;
  }

  /** The first place in the range, or else {@code to}. */
  int next(int from, int to) {
    for (int at = from; at < to; at = (at | (Long.SIZE - 1)) + 1) {
      long rest = words[at / Long.SIZE] >>> at;
      if (rest != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(rest));
      }
    }
    return to;
  }
}
