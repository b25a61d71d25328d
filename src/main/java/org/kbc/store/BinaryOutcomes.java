package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

/**
 * Reads the binary values of cache formats 1 and 2: numbers in 7-bit groups, and each distinct string once. They are
 * read where they lie, since converting a whole wiki's would make the first run after an upgrade take hours.
 */
final class BinaryOutcomes {
  private final ByteBuffer bytes;
  private final List<String> strings = new ArrayList<>();

  private BinaryOutcomes(byte[] value) {
    bytes = ByteBuffer.wrap(value);
  }

  static Outcome outcome(byte[] value) throws IOException {
    return read(value, in -> switch (in.integer()) {
      case 0 -> new Outcome.Analysed(in.analysis(), "");
      case 1 -> new Outcome.Ambiguous(in.title(), in.list(in::title));
      case 2 -> new Outcome.Unreadable(in.text());
      default -> throw new IllegalArgumentException("unknown outcome");
    });
  }

  static OutcomeCodec.Compact compact(byte[] value, Kind kind) throws IOException {
    // Format 1 ends after the links.
    return read(value, in -> new OutcomeCodec.Compact(
        KindEstimate.of(kind), in.list(in::verdict), in.bytes.hasRemaining() ? in.map(in::text) : Map.of(), false));
  }

  private static <T> T read(byte[] value, Function<BinaryOutcomes, T> reader) throws IOException {
    BinaryOutcomes in = new BinaryOutcomes(value);
    try {
      T read = reader.apply(in);
      if (in.bytes.hasRemaining()) {
        throw new IOException("the value is too long");
      }
      return read;
    } catch (RuntimeException e) {
      throw new IOException("the value is malformed", e);
    }
  }

  private Analysis analysis() {
    return new Analysis(title(), number(), text(), Kind.valueOf(text()),
        list(() -> new Work(Work.Type.valueOf(text()), text())), number() == 1, list(this::verdict),
        new Vocabulary(map(this::text), map(this::integer), integer()));
  }

  private Verdict verdict() {
    return new Verdict(title(), text(), list(this::text), integer(), role(),
        Double.longBitsToDouble(Long.reverseBytes(number())), text(), list(() -> new Evidence(text(), text())),
        integer());
  }

  private @Nullable Role role() {
    String name = text();
    return name.isEmpty() ? null : Role.valueOf(name);
  }

  private Title title() {
    return new Title(text());
  }

  /** The number of an earlier string, counted from 1; or 0 and a new string. */
  private String text() {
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

  private int integer() {
    return Math.toIntExact(number());
  }

  private long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte group = bytes.get();
      value |= (group & 0x7fL) << shift;
      if (group >= 0) {
        return value;
      }
    }
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  private <V> Map<String, V> map(Supplier<V> value) {
    return list(() -> Map.entry(text(), value.get())).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
