package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kbc.article.rules.FurnitureClasses;
import org.kbc.wikitext.Table;
import org.kbc.wikitext.TableCell;
import org.kbc.wikitext.TableRow;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Wikitext;

/**
 * A table in wiki markup or in HTML tags.
 *
 * @param labels its caption, and the header cells of its first row
 * @param rows the content of each cell
 */
record WikitextTable(Wikitext attributes, List<Wikitext> labels, List<List<Wikitext>> rows) {
  static WikitextTable of(Table table) {
    List<Wikitext> labels = new ArrayList<>();
    List<List<Wikitext>> rows = new ArrayList<>();
    for (TableRow row : table.rows()) {
      List<Wikitext> cells = new ArrayList<>();
      for (TableCell cell : row.cells()) {
        if (rows.isEmpty() && cell.kind() != TableCell.Kind.DATA) {
          labels.add(cell.content());
        }
        if (cell.kind() != TableCell.Kind.CAPTION) {
          cells.add(cell.content());
        }
      }
      if (!cells.isEmpty()) {
        rows.add(cells);
      }
    }
    return new WikitextTable(table.attributes(), labels, rows);
  }

  static WikitextTable of(Tag table) {
    List<Tag> rows = tags(table, Set.of("tr"));
    List<Tag> labels = tags(table, Set.of("caption"));
    rows.stream().limit(1).forEach(first -> labels.addAll(tags(first, Set.of("th"))));
    return new WikitextTable(table.attributes(), labels.stream().map(Tag::content).toList(),
        rows.stream().map(row -> tags(row, Set.of("td", "th")).stream().map(Tag::content).toList()).toList());
  }

  boolean isFurniture() {
    return FurnitureClasses.hideProse(classes());
  }

  /** Such a table only sets ordinary text in columns. */
  boolean isForLayout() {
    return attributes.attribute("role").orElse("").equals("presentation") || classes().contains("multicol");
  }

  /** Such a table may only set lists side by side. */
  boolean isPlain() {
    return !classes().contains("wikitable");
  }

  private String classes() {
    return attributes.attribute("class").orElse("");
  }

  /** The outermost tags of these names. */
  private static List<Tag> tags(Tag parent, Set<String> names) {
    List<Tag> found = new ArrayList<>();
    parent.content().visit(node -> {
      if (node instanceof Tag tag && names.contains(tag.name())) {
        found.add(tag);
        return false;
      }
      return node instanceof Tag tag && !tag.name().equals("table");
    });
    return found;
  }
}
