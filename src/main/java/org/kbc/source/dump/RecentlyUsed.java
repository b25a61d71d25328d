package org.kbc.source.dump;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the texts last used, up to a number of characters. Thread-safe. */
final class RecentlyUsed<K, V> {
  /** In characters, which take up to two bytes each: at most an eighth of the heap. */
  static final long CAPACITY = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  private final ToLongFunction<V> characters;
  private final Map<K, V> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private long held;

  RecentlyUsed(ToLongFunction<V> characters) {
    this.characters = characters;
  }

  synchronized @Nullable V recall(K key) {
    return byLastUse.get(key);
  }

  synchronized void remember(K key, V value) {
    long size = characters.applyAsLong(value);
    if (size > CAPACITY || byLastUse.putIfAbsent(key, value) != null) {
      return;
    }
    held += size;
    for (Iterator<V> oldest = byLastUse.values().iterator(); held > CAPACITY; oldest.remove()) {
      held -= characters.applyAsLong(oldest.next());
    }
  }
}
