package org.kbc.source.dump;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;

/**
 * Looks up a title in a process of its own, for the tests that kill or starve one. The arguments are the dump, the
 * cache, the title and the fraction of the import at which to pause until a line or the end of stdin arrives.
 */
final class ImportProcess {
  private static boolean paused;

  private ImportProcess() { }

  public static void main(String[] args) {
    double pauseAt = Double.parseDouble(args[3]);
    Progress progress = (task, done, total) -> {
      if (!paused && done > pauseAt * total) {
        paused = true;
        pause();
      }
    };
    try (Dump dump = Dumps.open(Path.of(args[0]), Path.of(args[1]), progress)) {
      System.out.println(dump.find(Title.of(args[2])).getClass().getSimpleName());
    } catch (KbcException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void pause() {
    System.out.println("paused");
    try {
      System.in.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
