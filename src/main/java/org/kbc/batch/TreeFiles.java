package org.kbc.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kbc.export.AtomicFile;
import org.kbc.export.Format;
import org.kbc.tree.Result;

/** The trees in a batch's folder, each in the formats that were asked for. */
record TreeFiles(Path folder, List<Format> formats) {
  /** Also renews the formats that only an earlier run asked for, so that a tree's files never disagree. */
  void write(Result result, String name) {
    for (Format format : Format.values()) {
      Path file = folder.resolve(path(name, format));
      if (formats.contains(format) || Files.exists(file)) {
        AtomicFile.write(file, out -> format.write(result, out));
      }
    }
  }

  /** False where a file was deleted, or a format was not asked for before. */
  boolean holds(TreeSummary tree) {
    return formats.stream().allMatch(format -> Files.exists(folder.resolve(path(tree.file(), format))));
  }

  /** The tree's path within the folder, in the preferred format if that was asked for. */
  String pathOf(TreeSummary tree, Format preferred) {
    return path(tree.file(), formats.contains(preferred) ? preferred : formats.get(0));
  }

  static String path(String name, Format format) {
    return BatchFolder.TREES + "/" + name + "." + format.extension();
  }
}
