package org.kbc.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;

/** The files of a cache. The folder may hold the user's own files too, so only those that KBC names are touched. */
public record CacheFolder(Path path) {
  private static final Pattern CATALOGUE = Pattern.compile("[0-9a-f]{32}\\.sqlite(-journal)?");

  public CacheFolder {
    path = path.toAbsolutePath();
  }

  /** Pages, analyses and preferences. It may not exist yet. */
  public Path database() {
    return path.resolve("kbc.sqlite");
  }

  /** The size of the database with its log, in bytes. */
  public long databaseSize() {
    return size(Stream.of(database(), Path.of(database() + "-wal")));
  }

  /** The size of the catalogues that dump sources keep here, in bytes. */
  public long cataloguesSize() {
    return size(catalogues().stream());
  }

  /** Each is built again when its dump is next used. */
  public void deleteCatalogues() {
    for (Path catalogue : catalogues()) {
      try {
        Files.deleteIfExists(catalogue);
      } catch (IOException e) {
        throw new KbcException("cannot delete " + catalogue + " (" + reason(e) + ")", e);
      }
    }
  }

  /** Where processes note their last request to each wiki. */
  Path pace() {
    return path.resolve("pace");
  }

  void create() {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make the cache folder " + path + " (" + reason(e) + "): name another with `cache`", e);
    }
  }

  private List<Path> catalogues() {
    Path dumps = path.resolve("dumps");
    if (!Files.isDirectory(dumps)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(dumps)) {
      return files.filter(file -> CATALOGUE.matcher(file.getFileName().toString()).matches()).toList();
    } catch (IOException e) {
      throw new KbcException("cannot list " + dumps + " (" + reason(e) + ")", e);
    }
  }

  private static long size(Stream<Path> files) {
    return files.mapToLong(file -> file.toFile().length()).sum();
  }

  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException fault && fault.getReason() != null ? fault.getReason() : "no such place";
  }
}
