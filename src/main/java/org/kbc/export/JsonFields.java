package org.kbc.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.article.Title;

/**
 * A value within a JSON file that a user gave, with its place there. Whatever is not as expected throws an
 * {@link IllegalArgumentException} that names the place.
 */
record JsonFields(JsonNode json, String place) {
  JsonFields get(String name) {
    return new JsonFields(json.path(name), place.isEmpty() ? name : place + "." + name);
  }

  boolean isPresent() {
    return !json.isMissingNode();
  }

  String text() {
    return checked(json.isTextual(), "text").asText();
  }

  /** The text, or the empty string where the field is absent. */
  String textOrEmpty() {
    return isPresent() ? text() : "";
  }

  boolean flag() {
    return checked(json.isBoolean(), "true or false").asBoolean();
  }

  double number() {
    return checked(json.isNumber() && Double.isFinite(json.asDouble()), "a number").asDouble();
  }

  int integer() {
    return checked(json.canConvertToExactIntegral() && json.canConvertToInt(), "a whole number").asInt();
  }

  long id() {
    return checked(json.canConvertToExactIntegral() && json.canConvertToLong() && json.asLong() >= 0, "an id").asLong();
  }

  /** A node's name, less what an editor may have done to its accents and spaces. It need not be a legal title. */
  String name() {
    return Normalizer.normalize(text(), Normalizer.Form.NFC).replace('\u00A0', ' ');
  }

  /** In the case that it is spelt in, for some wikis have titles that begin with a small letter. */
  Title title() {
    checked(Title.tryOf(name()).isPresent(), "a title");
    return new Title(name());
  }

  /** The constant whose name, in small letters, the text is. */
  <E extends Enum<E>> E constant(Class<E> type) {
    return Stream.of(type.getEnumConstants()).filter(value -> value.name().toLowerCase(Locale.ROOT).equals(text()))
        .findFirst().orElseThrow(() -> fault("a value that this KBC knows"));
  }

  /** The items of an array; none where the field is absent. */
  <T> List<T> items(Function<JsonFields, T> reader) {
    checked(json.isArray() || !isPresent(), "a list");
    return IntStream.range(0, json.size()).mapToObj(i -> new JsonFields(json.get(i), place + "[" + i + "]"))
        .map(reader).toList();
  }

  List<String> fieldNames() {
    return checked(json.isObject(), "an object").properties().stream().map(Map.Entry::getKey).toList();
  }

  IllegalArgumentException fault(String expected) {
    return new IllegalArgumentException("\"" + place + "\" is " + (isPresent() ? "not " + expected : "absent"));
  }

  private JsonNode checked(boolean sound, String expected) {
    if (!sound) {
      throw fault(expected);
    }
    return json;
  }
}
