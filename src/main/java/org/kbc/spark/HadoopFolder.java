package org.kbc.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.kbc.source.folder.FolderFiles;

/** A folder of saved pages on one of Hadoop's file systems. */
record HadoopFolder(Path folder, Configuration hadoop) implements FolderFiles {
  /** A local folder is spelt as the command line spells it, so that both take it for the same source. */
  @Override
  public String location() {
    return "file".equals(folder.toUri().getScheme()) ? folder.toUri().getPath() : folder.toString();
  }

  @Override
  public String name() {
    return folder.getName();
  }

  @Override
  public List<Listed> list() throws IOException {
    List<Listed> files = new ArrayList<>();
    list(folder, "", files);
    return files;
  }

  @Override
  public InputStream open(String name) throws IOException {
    return Storage.of(folder, hadoop).open(Storage.child(folder, name));
  }

  private void list(Path directory, String prefix, List<Listed> files) throws IOException {
    for (FileStatus status : Storage.of(directory, hadoop).listStatus(directory)) {
      String name = status.getPath().getName();
      if (status.isFile()) {
        files.add(new Listed(prefix + name, status.getLen(), status.getModificationTime()));
      } else if (status.isDirectory() && !name.startsWith(".")) {
        list(status.getPath(), prefix + name + "/", files);
      }
    }
  }
}
