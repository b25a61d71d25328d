package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kbc.article.rules.FurnitureClasses;
import org.kbc.article.rules.PartsTables;
import org.kbc.wikitext.ListItem;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Table;
import org.kbc.wikitext.TableCell;
import org.kbc.wikitext.TableRow;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;

/**
 * A table in wiki markup or in HTML tags.
 *
 * @param labels its caption, and the header cells of its first rows
 * @param rows the content of each cell
 */
record WikitextTable(Wikitext attributes, List<Wikitext> labels, List<List<Wikitext>> rows) {
  static WikitextTable of(Table table) {
    List<Wikitext> labels = new ArrayList<>();
    List<List<Wikitext>> rows = new ArrayList<>(rowTemplates(table.attributes()));
    for (TableRow row : table.rows()) {
      rows.addAll(rowTemplates(row.attributes()));
      List<Wikitext> cells = new ArrayList<>();
      for (TableCell cell : row.cells()) {
        if (rows.size() < PartsTables.HEADER_ROWS && (cell.kind() != TableCell.Kind.DATA || isBold(cell.content()))) {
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
    rows.stream().limit(PartsTables.HEADER_ROWS).forEach(row -> labels.addAll(tags(row, Set.of("th"))));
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

  /** Whether a cell of a table of parts is more than a field of a row: it has a table, or a list in a plain table. */
  boolean isReadApart(Wikitext cell) {
    return cell.nodes().stream().anyMatch(node -> node instanceof Table || (isPlain() && isList(node)));
  }

  private static boolean isList(Node node) {
    return node instanceof ListItem
        || (node instanceof Tag tag && (tag.name().equals("ul") || tag.name().equals("ol")));
  }

  private static boolean isBold(Wikitext cell) {
    return cell.source().text.startsWith("'''", cell.source().skipBlank(cell.start(), cell.end()));
  }

  private String classes() {
    return attributes.attribute("class").orElse("");
  }

  /** A template that stands for a whole row, and whose definition is not at hand, is parsed among the attributes. */
  private static List<List<Wikitext>> rowTemplates(Wikitext attributes) {
    if (!attributes.source().holdsEnclosure(attributes.start(), attributes.end())) {
      return List.of();
    }
    return attributes.nodes().stream()
        .filter(node -> node instanceof Template template && UnknownTemplates.is(template))
        .map(node -> List.of(attributes.part(node.start(), node.end()))).toList();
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
