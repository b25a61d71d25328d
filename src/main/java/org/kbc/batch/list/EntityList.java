package org.kbc.batch.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.TextFiles;

/**
 * The entities of a list, as typed and in order. The whole list is checked before any work starts, and waits in a
 * temporary file, so that it can be walked again and takes no memory.
 */
public final class EntityList implements AutoCloseable {
  public static final int MAX_ENTITIES = 1_000_000;
  static final long MAX_BYTES = 64L << 20;

  private final FileChannel spool;
  private final Writer spoolWriter;
  private final List<String> notes = new ArrayList<>();
  private int size;
  private int rowsWithoutTitle;

  private EntityList() {
    try {
      spool = FileChannel.open(Files.createTempFile("kbc-list", ".txt"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw spoolFailure(e);
    }
    spoolWriter = new BufferedWriter(Channels.newWriter(spool, UTF_8));
  }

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
    return size;
  }

  /** What was decided or skipped in reading the list, for the user to check. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Walks the list from its start. Only one walk can be under way at a time. */
  public Stream<String> inputs() {
    try {
      spoolWriter.flush();
      return new BufferedReader(Channels.newReader(spool.position(0), UTF_8)).lines();
    } catch (IOException e) {
      throw spoolFailure(e);
    }
  }

  @Override
  public void close() {
    try {
      spool.close();
    } catch (IOException e) {
      throw spoolFailure(e);
    }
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
        throw new BadInputException("--sheet is for .xlsx workbooks, and " + name + " is not one");
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw TextFiles.unreadable(name, Objects.requireNonNull(e.getCause()));
    }
  }

  private void take(ListTable table, ListOptions options) {
    ListLayout layout = ListLayout.of(table, options);
    table.forEachRow(row -> {
      if (layout.isInBody(row)) {
        take(row, layout, table);
      }
    });
    if (size == 0) {
      throw new BadInputException(table.name() + " holds no titles");
    }
    layout.description().ifPresent(description -> notes.add(table.name() + ": " + description));
    if (rowsWithoutTitle > 0) {
      notes.add(table.name() + ": skipped rows that have nothing in that column: " + rowsWithoutTitle);
    }
  }

  private void take(ListRow row, ListLayout layout, ListTable table) {
    if (table.origin() == ListTable.Origin.COMMA_SEPARATED && layout.mayHaveSplitTitle(row)) {
      throw new BadInputException(table.name() + ", row " + row.number() + ": it has " + row.width() + " cells, not "
          + layout.width() + "; put quotation marks around a cell that holds a comma");
    }
    String input = row.cell(layout.column());
    if (input.isEmpty()) {
      rowsWithoutTitle++;
      return;
    }
    if (++size > MAX_ENTITIES) {
      throw table.refusal(String.format(Locale.ROOT, "over the limit of %,d entities; split it", MAX_ENTITIES));
    }
    try {
      spoolWriter.append(input).append('\n');
    } catch (IOException e) {
      throw spoolFailure(e);
    }
  }

  private static KbcException spoolFailure(IOException cause) {
    return new KbcException("cannot keep the list in the temporary folder " + System.getProperty("java.io.tmpdir")
        + ": " + cause.getMessage(), cause);
  }
}
