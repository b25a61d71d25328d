package org.kbc.corpus;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.ParquetReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.kbc.common.BadInputException;
import org.kbc.common.Cancellation;

/** A folder of Parquet files with flat rows, read without Spark or Hadoop. */
final class ParquetTable {
  private final Path folder;
  private final List<Path> files;

  /** A row's values by column. An {@link IOException} means that one is absent or of another type. */
  record Row(Map<String, Object> values) {
    String text(String column) throws IOException {
      return value(column, String.class);
    }

    long number(String column) throws IOException {
      return value(column, Long.class);
    }

    private <T> T value(String column, Class<T> type) throws IOException {
      Object value = values.get(column);
      if (!type.isInstance(value)) {
        throw new IOException("a row has no " + column);
      }
      return type.cast(value);
    }
  }

  interface RowReader<T> {
    T read(Row row) throws IOException;
  }

  private ParquetTable(Path folder, List<Path> files) {
    this.folder = folder;
    this.files = files;
  }

  /** Opens a table, and refuses it unless its files' footers add up to so many rows. */
  static ParquetTable open(Path folder, long rows) {
    ParquetTable table = new ParquetTable(folder, filesIn(folder));
    long found = table.files.stream().mapToLong(ParquetTable::rowsOf).sum();
    if (found != rows) {
      throw new BadInputException(String.format(Locale.ROOT,
          "%s has %,d rows, but the job wrote %,d; copy the folder again", table.folder, found, rows));
    }
    return table;
  }

  /** Streams the rows. A fault of the reader counts as one of the file, and a fault of the sink does not. */
  <T> void forEach(RowReader<T> reader, Consumer<T> sink) {
    for (Path file : files) {
      try (Stream<Row> stream = reading(file, () -> ParquetReader.streamContent(file.toFile(), new ByColumn()))) {
        Iterator<Row> rows = stream.iterator();
        while (reading(file, rows::hasNext)) {
          Cancellation.check();
          sink.accept(reading(file, () -> reader.read(rows.next())));
        }
      }
    }
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> String.valueOf(file.getFileName()).matches("[^._].*\\.parquet")).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException("cannot list the table " + folder + "; copy the job's whole folder", e);
    }
  }

  private static long rowsOf(Path file) {
    return reading(file, () -> ParquetReader.readMetadata(file.toFile())).getBlocks().stream()
        .mapToLong(BlockMetaData::getRowCount).sum();
  }

  private interface Step<T> {
    T take() throws IOException;
  }

  /** Parquet reports damage by many unchecked exceptions. */
  private static <T> T reading(Path file, Step<T> step) {
    try {
      return step.take();
    } catch (IOException | RuntimeException e) {
      Cancellation.check();
      throw new BadInputException(file + (Files.isReadable(file)
          ? " is damaged, or not as the job wrote it; copy it again" : " cannot be read: permission denied"), e);
    }
  }

  private static final class ByColumn implements Hydrator<Map<String, Object>, Row, String[]> {
    @Override
    public Map<String, Object> start() {
      return new HashMap<>();
    }

    @Override
    public Map<String, Object> add(Map<String, Object> values, String[] column, Object value) {
      values.put(column[0], value);
      return values;
    }

    @Override
    public Row finish(Map<String, Object> values) {
      return new Row(values);
    }
  }
}
