package org.kbc.batch.list;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells which column of a table holds the titles. Sectors and countries have articles too, so a wrong column would be
 * scored without a fault: wherever two columns could be meant, it asks.
 */
final class TitleColumn {
  /** Figures, and codes such as A-1001. */
  private static final Pattern FIGURE_OR_CODE = Pattern.compile("[\\p{N}\\p{P}\\p{S} ]+|(?=.*\\d)[^\\p{Ll} ]+");
  private static final List<String> OWN_TABLE = List.of("input", "entity", "score");

  private final ListTable table;
  private final List<ListRow> body;
  private final List<Integer> columns;
  private final List<Integer> worded;

  TitleColumn(ListTable table, List<ListRow> body) {
    this.table = table;
    this.body = body;
    columns = IntStream.range(0, table.width()).boxed().toList();
    worded = where(columns, this::holdsWords);
  }

  int withoutHeader() {
    List<Integer> candidates = worded.isEmpty() ? where(columns, column -> !isEmpty(column)) : worded;
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (body.size() == 1) {
      throw table.refusal("its only row has several cells; put each title on a line of its own, or pick one with"
          + " `column`, or pass `lines` if the row is one title");
    }
    throw table.refusal("no header says which column holds the titles, and the first row has "
        + body.get(0).quoted(candidates) + "; pick one with `column`, by its header or its number");
  }

  int under(ListRow header) {
    if (body.isEmpty() || Collections.indexOfSubList(header.cells(), OWN_TABLE) == 0) {
      return 0;
    }
    ColumnHeading best = columns.stream().map(header::heading).min(Comparator.naturalOrder()).orElseThrow();
    List<Integer> candidates = best.namesTitles() ? named(header, best) : unnamed(header);
    int column = candidates.get(0);
    if (candidates.size() > 1) {
      throw table.refusal("the titles could be in any of the columns " + header.quoted(candidates)
          + "; pick one with `column`");
    }
    String name = "the column " + header.quoted(candidates);
    if (isEmpty(column)) {
      throw table.refusal(name + " is empty; fill it in, or pick another with `column`");
    }
    if (header.heading(column) == ColumnHeading.ASIDE) {
      throw table.refusal(name + " does not seem to hold titles; pick it or another with `column`");
    }
    return column;
  }

  /** The columns under the surest heading, and their rivals. Beside "Product", "Name" may well be a firm's. */
  private List<Integer> named(ListRow header, ColumnHeading best) {
    List<Integer> surest = where(columns, column -> header.heading(column) == best);
    if (!worded.isEmpty() && surest.stream().noneMatch(column -> worded.contains(column) || isEmpty(column))) {
      // Under "Item" or "Article" there often stands a number, and the thing's name beside it.
      List<Integer> others = where(worded, column -> header.heading(column).namesTitles());
      return others.size() == 1 ? others : where(columns, column -> surest.contains(column) || worded.contains(column));
    }
    Predicate<Integer> rival = switch (best) {
      case WIKIPEDIA -> column -> false;
      case ITEM, PRODUCT -> column -> header.heading(column).compareTo(ColumnHeading.ADDRESS) < 0;
      default -> column -> ColumnHeading.mentionsProducts(header.cell(column));
    };
    return where(columns, column -> (surest.contains(column) && (worded.isEmpty() || !holdsFigures(column)))
        || (worded.contains(column) && rival.test(column)));
  }

  /** With no heading to go by, every column of words is a candidate, and so is one that was left empty. */
  private List<Integer> unnamed(ListRow header) {
    List<Integer> possible = where(columns, column -> worded.contains(column)
        || (isEmpty(column) && !header.cell(column).isEmpty() && header.heading(column) != ColumnHeading.ASIDE));
    List<Integer> notAside = where(possible, column -> header.heading(column) != ColumnHeading.ASIDE);
    if (notAside.size() == 1 && header.heading(notAside.get(0)) == ColumnHeading.DESCRIPTION) {
      return notAside;
    }
    return possible.isEmpty() ? columns : possible;
  }

  private boolean holdsWords(int column) {
    List<String> cells = body.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return cells.stream().filter(FIGURE_OR_CODE.asMatchPredicate()).count() * 2 < cells.size();
  }

  private boolean holdsFigures(int column) {
    return !isEmpty(column) && !worded.contains(column);
  }

  private boolean isEmpty(int column) {
    return body.stream().allMatch(row -> row.cell(column).isEmpty());
  }

  private static List<Integer> where(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).toList();
  }
}
