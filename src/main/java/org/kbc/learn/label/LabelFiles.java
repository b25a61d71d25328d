package org.kbc.learn.label;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.kbc.common.BadInputException;
import org.kbc.common.TextFiles;
import org.kbc.model.bert.Head;

/** What the label formats share: lines as people save them, and errors that say where. */
final class LabelFiles {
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

  static String oneOf(Head head, String label) {
    return head.labels().stream().filter(label::equalsIgnoreCase).findFirst().orElseThrow(() ->
        new BadInputException("'" + label + "' is not a " + head.key() + ": " + String.join(", ", head.labels())));
  }
}
