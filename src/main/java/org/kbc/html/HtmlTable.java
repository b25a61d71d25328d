package org.kbc.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.kbc.article.Block;
import org.kbc.article.Title;
import org.kbc.article.rules.PartsTables;

/** A table that is neither furniture nor an infobox. */
record HtmlTable(Element table) {
  /** Such a table may only set lists side by side. */
  boolean isPlain() {
    return !table.hasClass("wikitable");
  }

  /** The caption, and the header cells of the first row. */
  Stream<String> labels() {
    return Stream.concat(table.children().stream(), rowElements().limit(1).flatMap(row -> row.children().stream()))
        .filter(child -> child.nameIs("caption") || child.nameIs("th")).map(VisibleText::of);
  }

  /** The rows that have a link, without the cells whose lists or tables are read by themselves. */
  List<Block> rows(Function<Element, Optional<Title>> linkedArticle) {
    return rowElements().map(row -> row.children().stream()
            .filter(cell -> !isPlain() || cell.selectFirst("li, dd, table") == null)
            .flatMap(cell -> VisibleText.withLinks(cell, linkedArticle).stream()).toList())
        .flatMap(cells -> PartsTables.row(cells).stream()).toList();
  }

  private Stream<Element> rowElements() {
    return table.children().stream().flatMap(group -> group.children().stream()).filter(row -> row.nameIs("tr"));
  }
}
