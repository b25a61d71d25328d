package org.kbc.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** One JSON object as a line of UTF-8 that is safe to print. */
final class JsonLine {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Controls, line separators and bidirectional marks that JSON lets stand but a terminal would obey. */
  private static final Pattern UNSAFE = Pattern.compile("[\\x7F-\\x9F\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final long ONE_IN_EACH_BYTE = 0x0101010101010101L;
  private static final long TOP_OF_EACH_BYTE = 0x8080808080808080L;

  /** Writes what stands between the braces. */
  @FunctionalInterface
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonLine() { }

  static byte[] of(Fields fields) {
    ByteArrayBuilder bytes = new ByteArrayBuilder();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] line = bytes.toByteArray();
    return holdsUnsafe(line) ? escapeUnsafe(line) : line;
  }

  /** Looks at the UTF-8 itself, and decodes only the characters that begin as the unsafe ones do. */
  private static boolean holdsUnsafe(byte[] utf8) {
    ByteBuffer bytes = ByteBuffer.wrap(utf8);
    for (int at = skipPlain(bytes, 0); at < utf8.length; at = skipPlain(bytes, at + 1)) {
      int length = switch (utf8[at]) {
        case 0x7F -> 1;
        case (byte) 0xC2 -> 2;
        case (byte) 0xE2 -> 3;
        default -> 0;
      };
      if (length > 0 && UNSAFE.matcher(new String(utf8, at, length, UTF_8)).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Passes over bytes below 0x7F, eight at a time. */
  private static int skipPlain(ByteBuffer bytes, int from) {
    int at = from;
    while (at <= bytes.limit() - Long.BYTES) {
      long eight = bytes.getLong(at);
      if (((eight | (eight + ONE_IN_EACH_BYTE)) & TOP_OF_EACH_BYTE) != 0) {
        break;
      }
      at += Long.BYTES;
    }
    return at;
  }

  private static byte[] escapeUnsafe(byte[] utf8) {
    return UNSAFE.matcher(new String(utf8, UTF_8))
        .replaceAll(unsafe -> "\\\\u" + HexFormat.of().toHexDigits(unsafe.group().charAt(0)))
        .getBytes(UTF_8);
  }
}
