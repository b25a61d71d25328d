package org.kbc.spark;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.kbc.common.BadInputException;

/** Paths on Hadoop's file systems. */
final class Storage {
  private Storage() { }

  /** The local one comes without its checksum files, whose names go wrong where a title has a colon. */
  static FileSystem of(Path path, Configuration hadoop) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    return system instanceof LocalFileSystem local ? local.getRaw() : system;
  }

  /** The absolute path, with its scheme, that a user's words stand for. */
  static Path locate(String typed, Configuration hadoop) throws IOException {
    try {
      Path path = new Path(typed);
      return of(path, hadoop).makeQualified(path);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("\"" + typed + "\" is not a path or a URI", e);
    }
  }

  /** Unlike Hadoop's own constructor, it does not take a colon in the name for the end of a scheme. */
  static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, "./" + name));
  }
}
