package org.kbc.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkFiles;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;

/**
 * A model's files by name, to be broadcast. Spark's own {@code addFile} does not reach the tasks of an SQL session once
 * that has started.
 */
record ShippedModel(Map<String, byte[]> files) implements Serializable {
  /** Leaves out the model card and the checkpoints of training. */
  private static final Pattern NEEDED = Pattern.compile("[^.].*\\.json|model\\.safetensors");

  static ShippedModel read(Path folder, Configuration hadoop) throws IOException {
    FileSystem system = Storage.of(folder, hadoop);
    if (!system.exists(Storage.child(folder, "kbc.json"))) {
      throw new BadInputException("--model " + folder + " is not a folder that 'kbc model train' wrote");
    }
    Map<String, byte[]> files = new HashMap<>();
    for (FileStatus file : system.listStatus(folder, path -> NEEDED.matcher(path.getName()).matches())) {
      try (InputStream in = system.open(file.getPath())) {
        files.put(file.getPath().getName(), in.readAllBytes());
      }
    }
    return new ShippedModel(files);
  }

  /** Writes the files to a new folder within the one that Spark keeps for this process. */
  java.nio.file.Path unpack() {
    try {
      var folder = Files.createTempDirectory(java.nio.file.Path.of(SparkFiles.getRootDirectory()), "model");
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
      return folder;
    } catch (IOException e) {
      throw new KbcException("cannot write the model to Spark's working folder: " + e.getMessage(), e);
    }
  }
}
