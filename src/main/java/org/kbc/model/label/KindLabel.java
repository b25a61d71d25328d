package org.kbc.model.label;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Head;

/**
 * The kind of one article.
 *
 * @param opening words that stand in for an article that no source has; otherwise empty
 */
public record KindLabel(Title title, String kind, String opening) {
  /** Reads lines of a title, a kind and perhaps an opening, with tabs between. */
  public static List<KindLabel> read(Path file) {
    List<KindLabel> labels = new ArrayList<>();
    LabelFiles.forEachLine(file, line -> {
      String[] cells = line.split("\t+");
      if (cells.length < 2 || cells.length > 3) {
        throw new BadInputException("expected a title, a tab and a kind");
      }
      labels.add(new KindLabel(
          Title.of(cells[0]), LabelFiles.oneOf(Head.KIND, cells[1].strip()), cells.length == 3 ? cells[2] : ""));
    });
    return labels;
  }

  /** The titles of the labels that need their article. */
  public static Stream<Title> articlesNeeded(List<KindLabel> labels) {
    return labels.stream().filter(label -> label.opening.isEmpty()).map(KindLabel::title);
  }

  public Article article(Shelf shelf) {
    if (opening.isEmpty()) {
      return shelf.get(title);
    }
    Section lead = new Section("", 1, List.of(new Block(Block.Type.PARAGRAPH, opening, List.of(), List.of())));
    return new Article(title, 0, "", false, List.of(lead), List.of(), List.of(), List.of(), Map.of(), List.of());
  }
}
