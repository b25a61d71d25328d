package org.kbc.learn.label;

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
import org.kbc.component.Kind;

/**
 * The kind of one article.
 *
 * @param opening words that stand in for an article that no source has; otherwise empty
 */
public record KindLabel(Title title, Kind kind, String opening) {
  /** Fewer words in the third column are a remark, which must not be taken for the article. */
  private static final int MIN_OPENING_WORDS = 6;

  /** Reads lines of a title, a kind and perhaps an opening, with tabs between. */
  public static List<KindLabel> read(Path file) {
    List<KindLabel> labels = new ArrayList<>();
    LabelFiles.forEachLine(file, line -> labels.add(parse(line)));
    return labels;
  }

  /** The titles of the labels that need their article. */
  public static Stream<Title> articlesNeeded(List<KindLabel> labels) {
    return labels.stream().filter(label -> label.opening.isEmpty()).map(KindLabel::title);
  }

  public Article article(LabelledArticles articles) {
    if (opening.isEmpty()) {
      return articles.get(title);
    }
    Section lead = new Section("", 1, List.of(new Block(Block.Type.PARAGRAPH, opening, List.of(), List.of())));
    return new Article(title, 0, "", false, List.of(lead), List.of(), List.of(), List.of(), Map.of(), List.of());
  }

  private static KindLabel parse(String line) {
    List<String> cells = Stream.of(line.split("\t+")).map(KindLabel::unquoted).toList();
    if (cells.size() < 2 || cells.size() > 3) {
      throw new BadInputException("expected a title, a tab and a kind");
    }
    String opening = cells.size() == 3 ? cells.get(2) : "";
    if (!opening.isEmpty() && opening.split(" ").length < MIN_OPENING_WORDS) {
      throw new BadInputException("a third column must be the article's opening sentence, not '" + opening + "'");
    }
    Kind kind = LabelFiles.oneOf(List.of(Kind.values()), Kind::label, "kind", cells.get(1));
    return new KindLabel(Title.of(cells.get(0)), kind, opening);
  }

  /** A cell without the quotes that a spreadsheet may put around it. */
  private static String unquoted(String cell) {
    return cell.strip().replaceFirst("^\"(.*)\"$", "$1").replace("\"\"", "\"");
  }
}
