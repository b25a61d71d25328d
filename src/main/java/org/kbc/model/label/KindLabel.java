package org.kbc.model.label;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Head;

/** The kind of one article. */
public record KindLabel(Title title, String kind) {
  /** Reads lines of a title, a tab and a kind. */
  public static List<KindLabel> read(Path file) {
    List<KindLabel> labels = new ArrayList<>();
    LabelFiles.forEachLine(file, line -> {
      String[] cells = line.split("\t+");
      if (cells.length != 2) {
        throw new BadInputException("expected a title, a tab and a kind");
      }
      labels.add(new KindLabel(Title.of(cells[0]), LabelFiles.oneOf(Head.KIND, cells[1].strip())));
    });
    return labels;
  }
}
