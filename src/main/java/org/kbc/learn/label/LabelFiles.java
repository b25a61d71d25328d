package org.kbc.learn.label;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.TextFiles;

/** What the label formats share: lines as people save them, and errors that say where. */
final class LabelFiles {
  private static final ObjectMapper JSON = new ObjectMapper();

  private LabelFiles() { }

  /** Hands over each line that is not blank, stripped. A file without any is refused. */
  static void forEachLine(Path file, Consumer<String> action) {
    int[] seen = {0};
    TextFiles.forEachLine(file, (line, number) -> {
      try {
        if (!line.isBlank()) {
          seen[0]++;
          action.accept(line.strip());
        }
      } catch (BadInputException e) {
        throw new BadInputException(file + ", line " + number + ": " + e.getMessage(), e);
      }
    });
    if (seen[0] == 0) {
      throw new BadInputException(file + " holds no labels");
    }
  }

  /** The choice whose label is {@code text}, in any case. */
  static <T> T oneOf(List<T> choices, Function<T, String> label, String what, String text) {
    return choices.stream().filter(choice -> label.apply(choice).equalsIgnoreCase(text)).findFirst().orElseThrow(() ->
        new BadInputException("'" + text + "' is not a " + what + ": "
            + choices.stream().map(label).collect(Collectors.joining(", "))));
  }

  /** Reads one JSON object a line, each with a title. */
  static <T> List<T> readObjects(Path file, BiFunction<Title, JsonNode, T> parser) {
    List<T> objects = new ArrayList<>();
    forEachLine(file, line -> {
      JsonNode json = object(line);
      objects.add(parser.apply(Title.of(json.path("title").asText()), json));
    });
    return objects;
  }

  static List<Title> titles(JsonNode json, String field) {
    JsonNode list = json.path(field);
    if (!list.isArray() && !list.isMissingNode()) {
      throw new BadInputException("'" + field + "' must be a list of titles");
    }
    return list.valueStream().map(target -> Title.of(target.asText())).toList();
  }

  private static JsonNode object(String line) {
    try {
      JsonNode json = JSON.readTree(line);
      if (!json.path("title").isTextual()) {
        throw new BadInputException("the object has no title");
      }
      return json;
    } catch (JsonProcessingException e) {
      throw new BadInputException("expected one JSON object on the line", e);
    }
  }
}
