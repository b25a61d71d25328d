package org.kbc.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Looks into and copies a batch's folder. */
public final class Folders {
  private Folders() { }

  /** The text of every file but the batch's own records, by its path in the folder. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : files(folder)) {
      if (!file.startsWith(".kbc-batch")) {
        contents.put(file.toString().replace('\\', '/'),
            Files.readString(folder.resolve(file), file.toString().endsWith(".png") ? ISO_8859_1 : UTF_8));
      }
    }
    return contents;
  }

  static List<String> scores(Path folder) {
    try {
      return Files.readAllLines(folder.resolve("scores.csv"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column of scores.csv, as a program reads it. */
  public static List<String> column(Path folder, String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser table = CSVParser.parse(folder.resolve("scores.csv"), UTF_8, format)) {
      return table.stream().map(row -> row.get(name)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Files.createDirectories(to.resolve(file).getParent());
      Files.copy(from.resolve(file), to.resolve(file));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).map(folder::relativize).toList();
    }
  }
}
