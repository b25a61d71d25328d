package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes values compactly for an {@link Unpacker}: numbers in 7-bit groups, and each distinct string once. */
final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Map<String, Integer> written = new HashMap<>();

  Packer number(long value) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      bytes.write((int) (rest & 0x7f) | 0x80);
    }
    bytes.write((int) rest);
    return this;
  }

  /** Exactly. The bytes are reversed so that round values, whose low bytes are zero, come out short. */
  Packer fraction(double value) {
    return number(Long.reverseBytes(Double.doubleToLongBits(value)));
  }

  /** The number of an earlier string, counted from 1; or 0 and a new string. */
  Packer text(String value) {
    Integer earlier = written.putIfAbsent(value, written.size() + 1);
    if (earlier != null) {
      return number(earlier);
    }
    byte[] utf8 = value.getBytes(UTF_8);
    number(0).number(utf8.length);
    bytes.writeBytes(utf8);
    return this;
  }

  /** By name, so that constants can be added and reordered. */
  Packer constant(@Nullable Enum<?> value) {
    return text(value == null ? "" : value.name());
  }

  <T> Packer list(Collection<T> items, BiConsumer<Packer, T> writer) {
    number(items.size());
    items.forEach(item -> writer.accept(this, item));
    return this;
  }

  byte[] packed() {
    return Zlib.pack(bytes.toByteArray());
  }
}
