package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
   * @param progress hears at once if a part or an index seems to be lacking, and of any import that a look-up needs
   */
  public static Dump open(Path fileOrFolder, Path cacheDir, Progress progress) {
    List<Part> parts = Part.allOf(fileOrFolder);
    DumpWarnings.about(fileOrFolder, parts).forEach(warning -> progress.notice("warning: " + warning));
    return new Dump(Part.nameOf(fileOrFolder), parts, cacheDir.resolve("dumps"), progress);
  }

  private static boolean beginsLikeDump(Path file) {
    try (InputStream in = Files.newInputStream(file); EntryReader entries = EntryReader.ofFile(in)) {
      return entries.site().isPresent() || entries.next() != null;
    } catch (StructuredContentsException e) {
      // So that it is rejected for what it is, and its folder is not taken for one of saved pages.
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
