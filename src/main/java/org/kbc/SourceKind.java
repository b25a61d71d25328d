package org.kbc;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kbc.common.BadInputException;
import org.kbc.source.dump.Dumps;

/** What the string that names a source stands for. */
enum SourceKind {
  WIKI, SAMPLE, FOLDER, DUMP;

  private static final Pattern URL = Pattern.compile("(?i)\\s*https?://");

  /** Never guesses at a host: a mistyped file name must not turn into a request. */
  static SourceKind of(String source) {
    if (source.equals(Kbc.SAMPLE)) {
      return SAMPLE;
    }
    if (URL.matcher(source).lookingAt()) {
      return WIKI;
    }
    Path path = existing(source).orElseThrow(() -> new BadInputException("`source` \"" + source
        + "\" is no file or folder; give a wiki's URL with its https://, a folder of saved pages, a dump, or sample"));
    if (Dumps.recognises(path)) {
      return DUMP;
    }
    if (Files.isDirectory(path)) {
      return FOLDER;
    }
    throw new BadInputException("`source` " + source + " is not a dump; for saved pages, name their folder");
  }

  static Optional<Path> existing(String source) {
    try {
      return source.isBlank() ? Optional.empty() : Optional.of(Path.of(source)).filter(Files::exists);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
