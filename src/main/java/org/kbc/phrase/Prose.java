package org.kbc.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;

/** An article's paragraphs, lists and captions as sentences of tokens. */
public record Prose(Title title, List<Line> lines) {
  private static final Pattern QUALIFIER = Pattern.compile(" \\([^()]*\\)$");

  /** One sentence, and the sort of block that it stands in. */
  public record Line(Block.Type place, String text, List<Link> links, List<Token> tokens) {
    public Line {
      links = List.copyOf(links);
      tokens = List.copyOf(tokens);
    }

    public String anchor(Link link) {
      return text.substring(link.start(), link.end());
    }
  }

  public Prose {
    lines = List.copyOf(lines);
  }

  public static Prose of(Article article) {
    List<Line> lines = new ArrayList<>();
    article.blocks().forEach(block -> {
      Cancellation.check();
      for (Sentence sentence : Sentences.split(block)) {
        lines.add(new Line(block.type(), sentence.text(), sentence.links(), Token.split(sentence.text())));
      }
    });
    return new Prose(article.title(), lines);
  }

  /** A title or anchor as running text has it: "Spring" for "Spring (device)". */
  public static String withoutQualifier(String name) {
    return QUALIFIER.matcher(name).replaceFirst("");
  }
}
