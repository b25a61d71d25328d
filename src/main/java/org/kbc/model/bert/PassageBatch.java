package org.kbc.model.bert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** Passages that go through the encoder together, each padded to the longest. */
public record PassageBatch(List<Passage> passages) {
  public PassageBatch {
    passages = List.copyOf(passages);
  }

  public int size() {
    return passages.size();
  }

  public int length() {
    return passages.stream().mapToInt(Passage::length).max().orElse(0);
  }

  /** The tokens whose states the heads read, counted through the padded batch. Each passage's first is among them. */
  public int[] viewedTokens() {
    int length = length();
    BitSet viewed = new BitSet();
    for (int row = 0; row < size(); row++) {
      int first = row * length;
      viewed.set(first);
      passages.get(row).pairs().stream().flatMap(pair -> pair.views().stream())
          .forEach(view -> viewed.set(first + view.start(), first + view.end()));
    }
    return viewed.stream().toArray();
  }

  /** Groups items of like length, so that little is padding and no group has more than {@code tokens} in all. */
  public static <T> List<List<T>> byLength(List<T> items, ToIntFunction<T> length, int tokens) {
    List<List<T>> groups = new ArrayList<>();
    List<T> group = new ArrayList<>();
    for (T item : items.stream().sorted(Comparator.comparingInt(length)).toList()) {
      if (!group.isEmpty() && (group.size() + 1) * length.applyAsInt(item) > tokens) {
        groups.add(group);
        group = new ArrayList<>();
      }
      group.add(item);
    }
    if (!group.isEmpty()) {
      groups.add(group);
    }
    return groups;
  }
}
