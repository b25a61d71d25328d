package org.kbc.tree.rank;

import java.util.ArrayList;
import java.util.List;
import org.kbc.article.Title;

/** Numbers titles from 0, in far less memory than a map would take. Once it is filled, any thread may read it. */
final class TitleNumbers {
  static final int NONE = -1;

  private final List<String> texts = new ArrayList<>();
  /** Open addressing. A slot holds a title's number plus 1, or 0. */
  private int[] slots = new int[16];

  int size() {
    return texts.size();
  }

  Title title(int number) {
    return new Title(texts.get(number));
  }

  /** The title's number, or {@link #NONE}. */
  int find(Title title) {
    return slots[slotOf(title.text())] - 1;
  }

  /** The title's number, which is the next one if the title is new. */
  int number(Title title) {
    int slot = slotOf(title.text());
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    texts.add(title.text());
    slots[slot] = texts.size();
    if (texts.size() > slots.length / 2) {
      slots = new int[slots.length * 2];
      for (int number = 0; number < texts.size(); number++) {
        slots[slotOf(texts.get(number))] = number + 1;
      }
    }
    return texts.size() - 1;
  }

  private int slotOf(String text) {
    int mask = slots.length - 1;
    // Fibonacci hashing, since titles that differ in their last character have neighbouring hash codes.
    int slot = (text.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && !texts.get(slots[slot] - 1).equals(text)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
