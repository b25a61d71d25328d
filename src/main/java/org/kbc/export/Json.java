package org.kbc.export;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.function.Function;

/** JSON that is safe both in a terminal and inside a script element. */
final class Json {
  private static final ObjectWriter COMPACT =
      JsonMapper.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build().writer();
  private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
  private static final Separators SEPARATORS = Separators.createDefaultInstance()
      .withObjectFieldValueSpacing(Separators.Spacing.AFTER).withObjectEmptySeparator("").withArrayEmptySeparator("");
  private static final ObjectWriter INDENTED =
      COMPACT.with(new DefaultPrettyPrinter(SEPARATORS).withObjectIndenter(INDENTER).withArrayIndenter(INDENTER));

  private Json() { }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> toJson) {
    return JsonNodeFactory.instance.arrayNode().addAll(items.stream().map(toJson).toList());
  }

  static ArrayNode strings(Collection<?> items) {
    return array(items, item -> JsonNodeFactory.instance.textNode(item.toString()));
  }

  static String line(JsonNode json) {
    return write(COMPACT, json);
  }

  static String indented(JsonNode json) {
    return write(INDENTED, json);
  }

  private static String write(ObjectWriter writer, JsonNode json) {
    try {
      return escapeUnsafe(writer.writeValueAsString(json)) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such characters stand only inside strings, where an escape means the same. */
  private static String escapeUnsafe(String json) {
    StringBuilder safe = new StringBuilder(json.length());
    json.codePoints().forEach(codePoint -> {
      if (codePoint == '<' || (codePoint != '\n' && TerminalText.isUnsafe(codePoint))) {
        safe.append("\\u").append(HexFormat.of().toHexDigits((char) codePoint));
      } else {
        safe.appendCodePoint(codePoint);
      }
    });
    return safe.toString();
  }
}
