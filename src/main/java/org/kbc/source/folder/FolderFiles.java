package org.kbc.source.folder;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The files of a folder and its subfolders, on whichever file system. Implementations are thread-safe. */
public interface FolderFiles {
  /** A regular file. Its name is its path inside the folder, with forward slashes. */
  record Listed(String name, long size, long modifiedMillis) { }

  /** The folder's absolute path or, if it is not local, its URI. */
  String location();

  /** The folder's own name. */
  String name();

  /** The files in any order. Those in hidden subfolders may be left out. */
  List<Listed> list() throws IOException;

  InputStream open(String name) throws IOException;
}
