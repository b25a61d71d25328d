package org.kbc.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kbc.export.AtomicFile;
import org.kbc.export.FileFormat;
import org.kbc.export.Format;
import org.kbc.export.ImageFormat;
import org.kbc.export.Presentation;
import org.kbc.tree.Result;

/** The trees in a batch's folder, each in the formats that were asked for. */
record TreeFiles(Path folder, List<FileFormat> formats, Presentation presentation) {
  /** Also renews the formats that only an earlier run asked for, so that a tree's files never disagree. */
  void write(Result result, String name) {
    for (Format format : Format.values()) {
      fileToWrite(name, format).ifPresent(file -> AtomicFile.write(file, presentation.render(result, format)));
    }
    for (ImageFormat format : ImageFormat.values()) {
      fileToWrite(name, format).ifPresent(file -> presentation.draw(result).save(file, format));
    }
  }

  private Optional<Path> fileToWrite(String name, FileFormat format) {
    return Optional.of(folder.resolve(path(name, format)))
        .filter(file -> formats.contains(format) || Files.exists(file));
  }

  /** False where a file was deleted, or a format was not asked for before. */
  boolean holds(TreeSummary tree) {
    return formats.stream().allMatch(format -> Files.exists(folder.resolve(path(tree.file(), format))));
  }

  /** The tree's path within the folder, in the preferred format if that was asked for. */
  String pathOf(TreeSummary tree, FileFormat preferred) {
    return path(tree.file(), formats.contains(preferred) ? preferred : formats.get(0));
  }

  static String path(String name, FileFormat format) {
    return BatchFolder.TREES + "/" + name + "." + format.extension();
  }
}
