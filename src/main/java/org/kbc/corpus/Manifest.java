package org.kbc.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kbc.common.BadInputException;
import org.kbc.common.TextFiles;
import org.kbc.method.Analyser;
import org.kbc.source.SourceInfo;
import org.kbc.store.RecordJson;

/**
 * What a job's tables were made from, and how many rows each has. It is written last, so it marks them as finished.
 *
 * @param analyser its {@link Analyser#id}
 * @param minConfidence what chose the rows of the table of edges. Format 1 has it in {@code analyser} instead
 * @param unreadable how many of the articles are, or failed
 */
public record Manifest(
    int format, SourceInfo source, String analyser, double minConfidence, long articles, long edges, long redirects,
    long unreadable) {
  /** The version of the tables' layout. */
  public static final int FORMAT = 2;
  public static final String FILE = "manifest.json";
  public static final String ARTICLES = "articles";
  public static final String EDGES = "edges";
  public static final String REDIRECTS = "redirects";
  private static final int MAX_CHARS = 1 << 16;

  /** All that every format is sure to have. */
  private record Header(int format) { }

  public String toJson() {
    return RecordJson.write(this) + "\n";
  }

  static Manifest in(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(Files.isDirectory(folder)
          ? folder + " has no " + FILE + "; name the output folder of a Spark job that finished"
          : "there is no folder " + folder);
    }
    try {
      String json = TextFiles.read(file, MAX_CHARS);
      int format = RecordJson.read(json, Header.class).format();
      if (format < 1 || format > FORMAT) {
        throw new BadInputException(file + " has table format " + format + ", and this KBC reads formats 1 to "
            + FORMAT + "; import it with the version of KBC that ran the job");
      }
      Manifest manifest = RecordJson.read(json, Manifest.class);
      if (manifest.source() == null || manifest.source().id().isEmpty() || manifest.analyser().isEmpty()) {
        throw new IOException("it names no source or no analyser");
      }
      return manifest;
    } catch (IOException e) {
      throw new BadInputException(file + " is damaged; copy it again", e);
    }
  }
}
