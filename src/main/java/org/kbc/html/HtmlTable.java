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

  /** The caption, and the header cells of the first rows. */
  Stream<String> labels() {
    Stream<Element> firstCells = rowElements().limit(PartsTables.HEADER_ROWS).flatMap(row -> row.children().stream());
    return Stream.concat(table.children().stream(), firstCells)
        .filter(child -> child.nameIs("caption") || child.nameIs("th") || isBold(child)).map(VisibleText::of);
  }

  /** The rows that have a link, without the cells that are read apart. */
  List<Block> rows(Function<Element, Optional<Title>> linkedArticle) {
    return rowElements().map(row -> row.children().stream().filter(cell -> !isReadApart(cell))
            .flatMap(cell -> VisibleText.withLinks(cell, linkedArticle).stream()).toList())
        .flatMap(cells -> PartsTables.row(cells).stream()).toList();
  }

  /** The cells that {@link #rows} reads. */
  List<Element> fields() {
    return rowElements().flatMap(row -> row.children().stream()).filter(cell -> !isReadApart(cell)).toList();
  }

  private boolean isReadApart(Element cell) {
    return cell.selectFirst(isPlain() ? "li, dd, table" : "table") != null;
  }

  private static boolean isBold(Element cell) {
    Element first = cell.firstElementChild();
    return cell.nameIs("td") && first != null && first.nameIs("b") && cell.ownText().isEmpty();
  }

  private Stream<Element> rowElements() {
    return table.children().stream().flatMap(group -> group.children().stream()).filter(row -> row.nameIs("tr"));
  }
}
