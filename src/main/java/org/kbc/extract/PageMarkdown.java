package org.kbc.extract;

import static org.kbc.extract.MarkdownText.atLineStart;
import static org.kbc.extract.MarkdownText.destination;
import static org.kbc.extract.MarkdownText.inline;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Citation;
import org.kbc.article.Link;
import org.kbc.article.Section;
import org.kbc.source.Corpus.Entry;

/** A page as Markdown. Links lead to the page's own wiki, or are relative where its address is unknown. */
final class PageMarkdown {
  private static final Pattern BEFORE_TITLE = Pattern.compile("https?://.*?(?:/wiki/|[?&]title=)");
  private static final int DEEPEST_HEADING = 6;

  private final StringBuilder out = new StringBuilder();
  private final String linkPrefix;

  private PageMarkdown(String url) {
    Matcher prefix = BEFORE_TITLE.matcher(url);
    this.linkPrefix = prefix.lookingAt() ? destination(prefix.group()) : "./";
  }

  static String of(Article article, boolean illustrative) {
    PageMarkdown page = new PageMarkdown(article.url());
    page.out.append("# ").append(inline(article.title().text())).append('\n');
    page.infobox(article.infobox());
    article.sections().forEach(page::section);
    page.list("References", article.citations().stream().map(Citation::text).filter(text -> !text.isBlank()));
    page.list("Categories", article.categories().stream());
    return page.out.append("\n---\n\n").append(inline(Attribution.of(article, illustrative))).append("\n\n").toString();
  }

  static String of(Entry.Redirect redirect) {
    return "# " + inline(redirect.from().text()) + "\n\nRedirects to " + inline(PageText.target(redirect)) + "\n\n";
  }

  private void infobox(Map<String, String> fields) {
    if (!fields.isEmpty()) {
      out.append("\n| Field | Value |\n|---|---|\n");
      fields.forEach((name, value) -> out.append("| " + inline(name) + " | " + inline(value) + " |\n"));
    }
  }

  private void section(Section section) {
    if (!section.heading().isEmpty()) {
      heading(section.heading(), section.level());
    }
    boolean inList = false;
    for (Block block : section.blocksAndRows()) {
      String opening = switch (block.type()) {
        case PARAGRAPH -> "\n";
        case LIST_ITEM -> inList ? "- " : "\n- ";
        case CAPTION -> "\n> ";
      };
      out.append(opening).append(atLineStart(linked(block))).append('\n');
      inList = block.type() == Block.Type.LIST_ITEM;
    }
  }

  private void list(String heading, Stream<String> items) {
    List<String> distinct = items.distinct().toList();
    if (!distinct.isEmpty()) {
      heading(heading, 2);
      out.append('\n');
      distinct.forEach(item -> out.append("- ").append(atLineStart(inline(item))).append('\n'));
    }
  }

  /** Level 1 is kept for titles, which part the pages of an extract. */
  private void heading(String text, int level) {
    out.append('\n').append("#".repeat(Math.max(2, Math.min(DEEPEST_HEADING, level)))).append(' ');
    out.append(inline(text)).append('\n');
  }

  private String linked(Block block) {
    String text = block.text();
    StringBuilder line = new StringBuilder(text.length());
    int at = 0;
    for (Link link : block.links()) {
      if (link.start() >= at) {
        line.append(inline(text.substring(at, link.start())));
        line.append('[').append(inline(text.substring(link.start(), link.end()))).append("](");
        line.append(linkPrefix).append(destination(link.target().urlPath()));
        if (!link.fragment().isEmpty()) {
          line.append('#').append(destination(link.fragment().replace(' ', '_')));
        }
        line.append(')');
        at = link.end();
      }
    }
    return line.append(inline(text.substring(at))).toString();
  }
}
