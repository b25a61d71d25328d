package org.kbc.batch.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;
import org.kbc.common.TextFiles;

/** The rows of a list, as typed and in order. The whole list is checked before any work starts, and takes no memory. */
public final class EntityList implements AutoCloseable {
  public static final int MAX_ENTITIES = 1_000_000;
  static final long MAX_BYTES = 64L << 20;
  private static final int LOST_CHARACTER = 0xFFFD;

  private final RowSpool spool = new RowSpool();
  private final List<String> notes = new ArrayList<>();
  /** The columns that have a header or a value. */
  private final BitSet used = new BitSet();
  private List<String> header = List.of();
  private int titleCell;
  private int rowsWithoutTitle;
  private long firstDamagedRow;

  private EntityList() { }

  public static EntityList read(Path file, ListOptions options) {
    try (InputStream in = TextFiles.bytes(file)) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      throw TextFiles.unreadable(file.toString(), e);
    }
  }

  /** Throws {@link BadInputException}, calling the list {@code name}, where it is empty, too long or ambiguous. */
  public static EntityList read(InputStream in, String name, ListOptions options) {
    EntityList list = new EntityList();
    try {
      list.load(new PushbackInputStream(new SizeLimit(in, MAX_BYTES, name), Workbooks.SIGNATURE_BYTES), name, options);
      return list;
    } catch (RuntimeException e) {
      list.close();
      throw e;
    }
  }

  public int size() {
    return spool.size();
  }

  /** What was decided or skipped in reading the list, for the user to check. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The headers as saved, and {@code column_3} for a third column without one. Bare titles make no column. */
  public List<String> columns() {
    return used.stream().mapToObj(column -> cell(header, column).isBlank() ? "column_" + (column + 1)
        : header.get(column)).toList();
  }

  /** Which of the {@link #columns()} holds the titles, from 0. */
  public int titleColumn() {
    return used.get(0, titleCell).cardinality();
  }

  /** Walks the list from its start. Only one walk can be under way at a time. */
  public Stream<ListedThing> things() {
    return spool.rows().map(row -> new ListedThing(
        ListRow.clean(cell(row, titleCell)), used.stream().mapToObj(column -> cell(row, column)).toList()));
  }

  @Override
  public void close() {
    spool.close();
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private void load(PushbackInputStream in, String name, ListOptions options) {
    try {
      byte[] start = in.readNBytes(Workbooks.SIGNATURE_BYTES);
      in.unread(start);
      if (Workbooks.recognises(start)) {
        Workbooks.read(in.readAllBytes(), name, options, table -> take(table, options));
      } else if (options.sheet().isEmpty()) {
        take(TextTables.read(TextFiles.open(in, name), name, options), options);
      } else {
        throw new BadInputException("`sheet` is for .xlsx workbooks, and " + name + " is not one");
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw TextFiles.unreadable(name, Objects.requireNonNull(e.getCause()));
    }
  }

  private void take(ListTable table, ListOptions options) {
    ListLayout layout = ListLayout.of(table, options);
    titleCell = layout.column();
    layout.header().ifPresent(row -> {
      header = row.verbatim();
      noteColumnsOf(row);
    });
    table.forEachRow(row -> {
      if (layout.isInBody(row)) {
        take(row, layout, table);
      }
    });
    if (size() == rowsWithoutTitle) {
      throw new BadInputException(table.name() + " holds no titles" + (size() > 0 ? " in that column" : ""));
    }
    if (header.isEmpty() && used.cardinality() == 1) {
      used.clear();
    }
    layout.description().ifPresent(description -> notes.add(table.name() + ": " + description));
    if (firstDamagedRow > 0) {
      notes.add(table.name() + ": a character could not be read, first in row " + firstDamagedRow);
    }
  }

  private void take(ListRow row, ListLayout layout, ListTable table) {
    if (table.origin() == ListTable.Origin.COMMA_SEPARATED && layout.mayHaveSplitTitle(row)) {
      throw new BadInputException(table.name() + ", row " + row.number() + ": it has " + row.width() + " cells, not "
          + layout.width() + "; put quotation marks around a cell that holds a comma");
    }
    if (size() == MAX_ENTITIES) {
      throw table.refusal(String.format(Locale.ROOT, "over the limit of %,d entities; split it", MAX_ENTITIES));
    }
    rowsWithoutTitle += row.cell(titleCell).isEmpty() ? 1 : 0;
    if (firstDamagedRow == 0 && row.cells().stream().anyMatch(cell -> cell.indexOf(LOST_CHARACTER) >= 0)) {
      firstDamagedRow = row.number();
    }
    noteColumnsOf(row);
    spool.add(row.verbatim());
  }

  private void noteColumnsOf(ListRow row) {
    IntStream.range(0, row.width()).filter(column -> !row.cell(column).isEmpty()).forEach(used::set);
  }
}
