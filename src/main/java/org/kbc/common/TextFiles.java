package org.kbc.common;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.ObjIntConsumer;

/**
 * Reads text as people save it: UTF-8, UTF-16 with or without a byte-order mark, UTF-32 with one, and else
 * Windows-1252. Every line comes out ending in {@code \n}, whatever it ended in. A file that is absent, is not text or
 * has a line of over a million characters gives a {@link BadInputException} that names it.
 */
public final class TextFiles {
  private TextFiles() { }

  /** Streams the file, which may be a pipe. The caller closes the reader. */
  public static BufferedReader open(Path file) {
    return open(bytes(file), file.toString());
  }

  /** Streams {@code in}, which messages call {@code name}. A line can be read as soon as it has arrived. */
  public static BufferedReader open(InputStream in, String name) {
    return new BufferedReader(new SavedTextReader(in, name));
  }

  /** Hands over each line, without its ending, and its number from 1. */
  public static void forEachLine(Path file, ObjIntConsumer<String> action) {
    try (BufferedReader reader = open(file)) {
      int number = 0;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        action.accept(line, ++number);
      }
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The whole text, which is refused if it has more than {@code maxChars} characters. */
  public static String read(Path file, int maxChars) {
    StringBuilder text = new StringBuilder();
    forEachLine(file, (line, number) -> {
      if (text.append(line).append('\n').length() > maxChars) {
        throw new BadInputException(String.format(Locale.ROOT, "%s is over the limit of %,d characters",
            file, maxChars));
      }
    });
    return text.toString();
  }

  /** The file's bytes as they are, for a caller that must look at them before it knows that they are text. */
  public static InputStream bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The failure to read a user's file, in one line. */
  public static BadInputException unreadable(String name, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new BadInputException("cannot read " + name + ": " + reason, cause);
  }
}
