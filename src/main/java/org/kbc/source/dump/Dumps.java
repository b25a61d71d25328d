package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kbc.common.Progress;

/** Opens a dump: MediaWiki XML or Enterprise NDJSON, packed or not, as one file or a folder of parts. */
public final class Dumps {
  private Dumps() { }

  /** Whether the path is a file that is named or begins like a dump, or a folder that holds a dump's parts. */
  public static boolean recognises(Path path) {
    if (Files.isDirectory(path)) {
      return Part.filesIn(path).stream().anyMatch(Dumps::beginsLikeDump);
    }
    return Files.isRegularFile(path) && (DumpNames.isPart(Part.nameOf(path)) || beginsLikeDump(path));
  }

  /**
   * Opens the dump without reading it yet.
   *
   * @param cacheDir look-ups keep a catalogue in its subfolder {@code dumps}; a scan writes nothing
   * @param progress hears of the import that the first look-up may need
   */
  public static Dump open(Path fileOrFolder, Path cacheDir, Progress progress) {
    return new Dump(Part.nameOf(fileOrFolder), Part.allOf(fileOrFolder), cacheDir.resolve("dumps"), progress);
  }

  private static boolean beginsLikeDump(Path file) {
    try (InputStream in = Files.newInputStream(file); EntryReader entries = EntryReader.ofFile(in)) {
      return entries.site().isPresent() || entries.next() != null;
    } catch (IOException e) {
      return false;
    }
  }
}
