package org.kbc.source.dump;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;

/** One file of a dump on local disk, with the multistream index that lies beside it, if any. */
record Part(Path file, long size, @Nullable Path index) {
  private static final byte[] STREAM_SIGNATURE = {'B', 'Z', 'h'};

  /** The file itself, or the parts in the folder in their natural order. */
  static List<Part> allOf(Path fileOrFolder) {
    if (Files.isDirectory(fileOrFolder)) {
      List<Path> files = filesIn(fileOrFolder);
      if (files.isEmpty()) {
        throw new BadInputException(fileOrFolder + " holds no dump: no .xml, .ndjson or .tar file, packed or not");
      }
      return files.stream().map(Part::of).toList();
    }
    if (!Files.isRegularFile(fileOrFolder)) {
      throw new BadInputException(
          fileOrFolder + (Files.exists(fileOrFolder) ? " is not a file or a folder" : " does not exist"));
    }
    if (DumpNames.isIndex(nameOf(fileOrFolder))) {
      throw new BadInputException(fileOrFolder + " is an index; name the dump beside it, the .xml.bz2 file");
    }
    return List.of(of(fileOrFolder));
  }

  static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> DumpNames.isPart(nameOf(file)) && !Files.isDirectory(file))
          .sorted(Comparator.comparing(Part::nameOf, DumpNames.PART_ORDER))
          .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  static String nameOf(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), path.toString());
  }

  static String fingerprint(Path path) {
    try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
      return DumpId.fingerprint(in.length(), (position, block) -> {
        in.seek(position);
        in.readFully(block);
      });
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Not a channel, which an interrupt would close: cancelled work must not look like a damaged file. */
  static InputStream open(Path path, long position) throws IOException {
    FileInputStream in = new FileInputStream(path.toFile());
    try {
      in.skipNBytes(position);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  String name() {
    return nameOf(file);
  }

  /** The XML header; empty for Enterprise files, which have none, and whose first record is checked instead. */
  Optional<SiteInfo> site() throws IOException {
    try (InputStream in = open(file, 0); EntryReader entries = EntryReader.ofFile(in)) {
      if (entries.site().isEmpty()) {
        entries.next();
      }
      return entries.site();
    }
  }

  /** Fails unless a bzip2 stream begins where the index says that one does. */
  void checkStreamAt(long offset) throws IOException {
    if (offset + STREAM_SIGNATURE.length > size) {
      throw new IOException("it ends at byte " + size + ", but its index goes on to byte " + offset);
    }
    try (InputStream in = open(file, offset)) {
      if (!Arrays.equals(in.readNBytes(STREAM_SIGNATURE.length), STREAM_SIGNATURE)) {
        throw new BadIndexException("no stream begins at byte " + offset);
      }
    }
  }

  /** What to tell the user when reading stopped after {@code pagesRead} pages. */
  KbcException failure(IOException cause, long pagesRead) {
    if (cause instanceof NotADumpException) {
      return new BadInputException(file + " is not a dump: " + cause.getMessage(), cause);
    }
    String count = String.format(Locale.ROOT, "%,d %s read", pagesRead, pagesRead == 1 ? "page" : "pages");
    if (cause instanceof BadIndexException) {
      return new DamagedDumpException(file + " and its index do not agree (" + count + "): " + Reasons.of(cause)
          + ". Download both again, or move " + index + " away to do without it", cause);
    }
    return new DamagedDumpException(
        file + " is truncated or corrupt (" + count + "): " + Reasons.of(cause) + ". Download it again", cause);
  }

  private static Part of(Path file) {
    Path index = DumpNames.indexNames(nameOf(file)).stream()
        .map(file::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      return new Part(file, in.length(), index);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static BadInputException unreadable(Path path, IOException cause) {
    String why = Files.exists(path) && !Files.isReadable(path) ? "permission denied" : Reasons.of(cause);
    return new BadInputException("cannot read " + path + ": " + why, cause);
  }
}
