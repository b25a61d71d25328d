package org.kbc.wikitext.parser;

import java.util.ArrayList;
import java.util.List;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.TableCell;

/** Cuts a table into rows, and a row into cells. Each takes everything up to the start of the next. */
final class TableParser {
  private TableParser() { }

  static Node table(Range range, int start, int end) {
    int bodyEnd = end - 2;
    int bodyStart = nextMark(range.source(), start + 2, bodyEnd);
    return range.table(start, end, range.part(start + 2, bodyStart),
        range.part(bodyStart, bodyEnd, Grammar.ROWS));
  }

  static List<Node> rows(Range body) {
    ScannedText source = body.source();
    int limit = body.end();
    List<Node> rows = new ArrayList<>();
    for (int start = body.start(); start < limit;) {
      // The first row needs no mark of its own.
      boolean marked = isMark(source, start, limit, '-');
      int attributes = marked ? ScannedText.runEnd(source.chars, start + 1, limit) : start;
      int cells = marked ? nextMark(source, attributes, limit) : start;
      int end = cells;
      while (end < limit && !isMark(source, end, limit, '-')) {
        end = nextMark(source, end, limit);
      }
      rows.add(body.row(start, body.part(attributes, cells), body.part(cells, end, Grammar.CELLS)));
      start = end;
    }
    return rows;
  }

  static List<Node> cells(Range row) {
    ScannedText source = row.source();
    List<Node> cells = new ArrayList<>();
    for (int line = row.start(); line < row.end();) {
      TableCell.Kind kind = source.chars[line] == '!' ? TableCell.Kind.HEADER
          : isMark(source, line, row.end(), '+') ? TableCell.Kind.CAPTION : TableCell.Kind.DATA;
      int lineEnd = source.lineEnd(line, row.end());
      int nextLine = nextMark(source, lineEnd, row.end());
      int from = line + (kind == TableCell.Kind.CAPTION ? 2 : 1);
      for (int start = line; start < nextLine; from = start + 2) {
        int separator = nextSeparator(source, from, lineEnd, kind);
        int end = separator < lineEnd ? separator : nextLine;
        int pipe = source.find('|', from, separator);
        cells.add(pipe < separator
            ? row.cell(start, kind, row.part(from, pipe), row.part(pipe + 1, end))
            : row.cell(start, kind, row.part(from, from), row.part(from, end)));
        start = end;
      }
      line = nextLine;
    }
    return cells;
  }

  /** The pipe or exclamation mark that next begins a line, or else the limit. */
  private static int nextMark(ScannedText source, int from, int limit) {
    int at = from;
    do {
      at = source.skipBlank(source.lineEnd(at, limit), limit);
    } while (at < limit && source.chars[at] != '|' && source.chars[at] != '!');
    return at;
  }

  private static int nextSeparator(ScannedText source, int from, int lineEnd, TableCell.Kind kind) {
    for (int at = from; at + 1 < lineEnd; at = source.next(at, lineEnd)) {
      char c = source.chars[at];
      if ((c == '|' || (c == '!' && kind == TableCell.Kind.HEADER)) && source.chars[at + 1] == c) {
        return at;
      }
    }
    return lineEnd;
  }

  private static boolean isMark(ScannedText source, int at, int limit, char second) {
    return at + 1 < limit && source.chars[at] == '|' && source.chars[at + 1] == second;
  }
}
