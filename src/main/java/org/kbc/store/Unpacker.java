package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
  private final ByteBuffer bytes;
  private final List<String> strings = new ArrayList<>();

  private Unpacker(byte[] plain) {
    bytes = ByteBuffer.wrap(plain);
  }

  /** Throws {@link IOException} unless the bytes hold just what the reader expects. */
  static <T> T unpack(byte @Nullable [] packed, Function<Unpacker, T> reader) throws IOException {
    Unpacker in = new Unpacker(Zlib.unpack(packed));
    try {
      T value = reader.apply(in);
      if (in.hasMore()) {
        throw new IOException("the value is too long");
      }
      return value;
    } catch (RuntimeException e) {
      throw new IOException("the value is malformed", e);
    }
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte group = bytes.get();
      value |= (group & 0x7fL) << shift;
      if (group >= 0) {
        return value;
      }
    }
  }

  int integer() {
    return Math.toIntExact(number());
  }

  double fraction() {
    return Double.longBitsToDouble(Long.reverseBytes(number()));
  }

  String text() {
    int earlier = integer();
    if (earlier > 0) {
      return strings.get(earlier - 1);
    }
    int length = integer();
    String value = new String(bytes.array(), bytes.position(), length, UTF_8);
    bytes.position(bytes.position() + length);
    strings.add(value);
    return value;
  }

  Title title() {
    return new Title(text());
  }

  <E extends Enum<E>> Optional<E> constant(Class<E> type) {
    String name = text();
    return name.isEmpty() ? Optional.empty() : Optional.of(Enum.valueOf(type, name));
  }

  <T> List<T> list(Function<Unpacker, T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(reader.apply(this));
    }
    return items;
  }

  <V> Map<String, V> map(Function<Unpacker, V> values) {
    Map<String, V> map = new HashMap<>();
    for (int left = integer(); left > 0; left--) {
      map.put(text(), values.apply(this));
    }
    return map;
  }
}
