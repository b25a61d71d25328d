package org.kbc.source.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;

/**
 * The files of a folder and its subfolders that bear on its pages. Listing opens none of them.
 *
 * @param pages in the order of their names
 * @param fingerprint a hash of each file's name, size and time of change
 */
record Listing(List<SavedFile> pages, List<Path> redirectTables, String fingerprint) {
  static final String REDIRECT_TABLE = "redirects.tsv";

  static Listing of(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("there is no folder " + folder);
    }
    SortedMap<String, Found> files = new TreeMap<>();
    try {
      Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk(folder, files));
    } catch (IOException e) {
      throw new BadInputException("cannot list the folder " + folder + ": " + Faults.describe(e), e);
    }
    MessageDigest digest = sha256();
    List<SavedFile> pages = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    files.forEach((name, found) -> {
      digest.update((name + '\0' + found.stamp() + '\n').getBytes(UTF_8));
      if (isRedirectTable(found.path())) {
        tables.add(found.path());
      } else {
        pages.add(new SavedFile(found.path(), name));
      }
    });
    if (pages.isEmpty()) {
      throw new BadInputException("the folder " + folder + " holds no saved pages (.html or .html.gz files)");
    }
    digest.update(folder.toAbsolutePath().normalize().toString().getBytes(UTF_8));
    return new Listing(List.copyOf(pages), List.copyOf(tables), HexFormat.of().formatHex(digest.digest(), 0, 16));
  }

  private static boolean isRedirectTable(Path file) {
    return String.valueOf(file.getFileName()).equalsIgnoreCase(REDIRECT_TABLE);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  private record Found(Path path, String stamp) { }

  private static final class Walk extends SimpleFileVisitor<Path> {
    private final Path folder;
    private final Map<String, Found> files;

    Walk(Path folder, Map<String, Found> files) {
      this.folder = folder;
      this.files = files;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
      return !directory.equals(folder) && (isHidden(directory) || holdsAssets(directory))
          ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      String fileName = String.valueOf(file.getFileName());
      // macOS leaves a "._" twin beside each file that it copies to another file system.
      if (attributes.isRegularFile() && !fileName.startsWith("._")
          && (SavedFile.isPageName(fileName) || isRedirectTable(file))) {
        String name = folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
        files.put(name, new Found(file, attributes.size() + " " + attributes.lastModifiedTime()));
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

    private static boolean isHidden(Path directory) {
      return String.valueOf(directory.getFileName()).startsWith(".");
    }

    /** A browser puts the pictures and frames of "Page.html" in "Page_files". */
    private static boolean holdsAssets(Path directory) {
      String name = String.valueOf(directory.getFileName());
      String page = name.substring(0, Math.max(0, name.length() - "_files".length()));
      return name.endsWith("_files")
          && Stream.of(".html", ".htm").anyMatch(extension -> Files.exists(directory.resolveSibling(page + extension)));
    }
  }
}
