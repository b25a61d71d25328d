package org.kbc.extract;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;

/**
 * Writes pages to numbered files of limited size, never splitting one. A file is named {@code *.partial} until the
 * next begins or {@link #finish} is called, so an extract that stopped early does not look whole.
 */
public final class SplitFiles implements PageOutput, Closeable {
  private static final Pattern EARLIER_OUTPUT = Pattern.compile("pages-\\d{6,}\\..+");
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path folder;
  private final String extension;
  private final long maxBytes;
  private @Nullable OutputStream current;
  private long currentBytes;
  private int count;

  private SplitFiles(Path folder, String extension, long maxBytes) {
    this.folder = folder;
    this.extension = extension;
    this.maxBytes = maxBytes;
  }

  /** Creates the folder if need be. One that holds an earlier extract is refused: the two would mix. */
  public static SplitFiles in(Path folder, PageFormat format, long maxBytes) throws IOException {
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw new BadInputException(folder + " is a file, but the extract needs a folder");
      }
      Files.createDirectories(folder);
    }
    try (Stream<Path> files = Files.list(folder)) {
      if (files.anyMatch(file -> EARLIER_OUTPUT.matcher(String.valueOf(file.getFileName())).matches())) {
        throw new BadInputException(
            folder + " holds an earlier extract; delete its pages-* files or name another folder");
      }
    }
    return new SplitFiles(folder, format.extension(), maxBytes);
  }

  /** A page that is itself over the limit gets a file of its own. */
  @Override
  public void write(byte[] page) throws IOException {
    if (current == null || currentBytes + page.length > maxBytes) {
      finish();
      count++;
      currentBytes = 0;
      current = new BufferedOutputStream(new FileOutputStream(file(".partial").toFile()), BUFFER_BYTES);
    }
    current.write(page);
    currentBytes += page.length;
  }

  /** Gives the file in hand its final name. */
  public void finish() throws IOException {
    if (current != null) {
      close();
      Files.move(file(".partial"), file(""));
    }
  }

  /** How many files were begun. */
  public int count() {
    return count;
  }

  @Override
  public void close() throws IOException {
    OutputStream open = current;
    current = null;
    if (open != null) {
      open.close();
    }
  }

  private Path file(String suffix) {
    return folder.resolve(String.format(Locale.ROOT, "pages-%06d.%s%s", count, extension, suffix));
  }
}
