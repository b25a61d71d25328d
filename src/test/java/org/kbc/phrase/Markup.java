package org.kbc.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Section;
import org.kbc.article.Title;

/** Builds blocks and articles from text in which links are written [[target]] or [[target|anchor]]. */
public final class Markup {
  private static final Pattern LINK = Pattern.compile("\\[\\[([^|\\]#]+)(?:#([^|\\]]+))?(?:\\|([^\\]]+))?]]");

  private Markup() { }

  /** A paragraph, or after "* " a list item, or after "| " a caption. */
  public static Block block(String markup) {
    Block.Type type = markup.startsWith("* ") ? Block.Type.LIST_ITEM
        : markup.startsWith("| ") ? Block.Type.CAPTION : Block.Type.PARAGRAPH;
    Matcher link = LINK.matcher(type == Block.Type.PARAGRAPH ? markup : markup.substring(2));
    StringBuilder text = new StringBuilder();
    List<Link> links = new ArrayList<>();
    while (link.find()) {
      String anchor = Objects.requireNonNullElse(link.group(3), link.group(1));
      link.appendReplacement(text, Matcher.quoteReplacement(anchor));
      links.add(new Link(Title.of(link.group(1)), Objects.requireNonNullElse(link.group(2), ""),
          text.length() - anchor.length(), text.length()));
    }
    return new Block(type, link.appendTail(text).toString(), links, List.of());
  }

  public static Article article(String title, String... blocks) {
    Section lead = new Section("", 1, Arrays.stream(blocks).map(Markup::block).toList());
    return new Article(
        Title.of(title), 7, "", false, List.of(lead), List.of(), List.of(), List.of(), Map.of(), List.of());
  }
}
