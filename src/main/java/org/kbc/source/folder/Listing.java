package org.kbc.source.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;
import org.kbc.common.Sha256;
import org.kbc.source.folder.FolderFiles.Listed;

/**
 * The files of a folder and its subfolders that bear on its pages. Listing opens none of them.
 *
 * @param pages in the order of their names
 * @param fingerprint a hash of each file's name, size and time of change
 */
record Listing(List<SavedFile> pages, List<SavedFile> redirectTables, String fingerprint) {
  private static final String REDIRECT_TABLE = "redirects.tsv";
  private static final String ASSETS = "_files";

  static Listing of(FolderFiles folder) {
    Map<String, Listed> files = new TreeMap<>();
    try {
      folder.list().forEach(file -> files.put(file.name(), file));
    } catch (IOException e) {
      throw new BadInputException("cannot list the folder " + folder.location() + ": " + Faults.describe(e), e);
    }
    MessageDigest digest = Sha256.newDigest();
    List<SavedFile> pages = new ArrayList<>();
    List<SavedFile> tables = new ArrayList<>();
    files.forEach((name, listed) -> {
      SavedFile file = new SavedFile(folder, name);
      boolean table = file.fileName().equalsIgnoreCase(REDIRECT_TABLE);
      if ((table || SavedFile.isPageName(file.fileName())) && !isClutter(file, files.keySet())) {
        digest.update((name + '\0' + listed.size() + ' ' + listed.modifiedMillis() + '\n').getBytes(UTF_8));
        (table ? tables : pages).add(file);
      }
    });
    if (pages.isEmpty()) {
      throw new BadInputException(
          "the folder " + folder.location() + " holds no saved pages (.html or .html.gz files)");
    }
    digest.update(folder.location().getBytes(UTF_8));
    return new Listing(List.copyOf(pages), List.copyOf(tables), HexFormat.of().formatHex(digest.digest(), 0, 16));
  }

  private static boolean isClutter(SavedFile file, Set<String> allNames) {
    String name = file.name();
    for (int start = 0, slash = name.indexOf('/'); slash >= 0; start = slash + 1, slash = name.indexOf('/', start)) {
      if (name.startsWith(".", start) || holdsAssets(name.substring(0, slash), allNames)) {
        return true;
      }
    }
    // macOS leaves a "._" twin beside each file that it copies to another file system.
    return file.fileName().startsWith("._");
  }

  /** A browser puts the pictures and frames of "Page.html" in "Page_files". */
  private static boolean holdsAssets(String directory, Set<String> allNames) {
    return directory.endsWith(ASSETS) && Stream.of(".html", ".htm").anyMatch(
        extension -> allNames.contains(directory.substring(0, directory.length() - ASSETS.length()) + extension));
  }
}
