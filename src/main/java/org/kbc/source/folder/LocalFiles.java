package org.kbc.source.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kbc.common.BadInputException;

/** A folder on local disk. Links are followed. */
final class LocalFiles implements FolderFiles {
  private final Path folder;
  /** A name in another encoding than the platform's cannot be turned back into its path. */
  private final Map<String, Path> listed = new ConcurrentHashMap<>();

  LocalFiles(Path folder) {
    this.folder = folder;
  }

  @Override
  public String location() {
    return folder.toAbsolutePath().normalize().toString();
  }

  @Override
  public String name() {
    return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "/");
  }

  @Override
  public List<Listed> list() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("there is no folder " + folder);
    }
    Walk walk = new Walk();
    Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
    return walk.files;
  }

  @Override
  public InputStream open(String name) throws IOException {
    Path known = listed.get(name);
    return Files.newInputStream(known == null ? folder.resolve(name) : known);
  }

  private final class Walk extends SimpleFileVisitor<Path> {
    private final List<Listed> files = new ArrayList<>();

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
      boolean hidden = String.valueOf(directory.getFileName()).startsWith(".");
      // A batch's reports are HTML but no pages, and writing them must not change the source.
      boolean batch = Files.exists(directory.resolve(".kbc-batch"));
      return !directory.equals(folder) && (hidden || batch) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile()) {
        String name = folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
        listed.put(name, file);
        files.add(new Listed(name, attributes.size(), attributes.lastModifiedTime().toMillis()));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException fault) throws IOException {
      if (fault instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw new BadInputException("cannot list " + file + ": " + Faults.describe(fault), fault);
    }
  }
}
