package org.kbc.batch;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kbc.common.AtomicBytes;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;

/** A batch's folder, held by this process alone until it is closed or the process dies. */
final class BatchFolder implements AutoCloseable {
  static final String SCORES = "scores.csv";
  static final String INDEX = "index.html";
  /** Without an extension. */
  static final String CHART = "scores-chart";
  static final String TREES = "trees";
  static final String JOURNAL = ".kbc-batch/journal.sqlite";
  private static final String LOCK = ".kbc-batch/lock";

  private final FileChannel lock;

  private BatchFolder(FileChannel lock) {
    this.lock = lock;
  }

  /** Creates the folder if need be. Refuses one that is in use, or where a batch would write over someone's files. */
  static BatchFolder claim(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("`out` must be a folder, and " + folder + " is a file");
    }
    for (String name : List.of(SCORES, INDEX, TREES, CHART + ".svg", CHART + ".png")) {
      if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(JOURNAL))) {
        throw new BadInputException(folder + " already has " + name + " but no " + JOURNAL
            + " to carry on from; move it away, or choose another `out`");
      }
    }
    try {
      Files.createDirectories(folder.resolve(LOCK).getParent());
      return new BatchFolder(lock(folder));
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  private static FileChannel lock(Path folder) throws IOException {
    FileChannel channel = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE);
    boolean held = false;
    try {
      held = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      held = false;
    } finally {
      if (!held) {
        channel.close();
      }
    }
    if (!held) {
      throw new KbcException("another kbc batch is writing to " + folder + "; wait for it, or choose another `out`");
    }
    return channel;
  }

  /** Deletes the half-written files of a run that was killed. */
  static void sweep(Path folder) {
    AtomicBytes.sweep(folder);
    AtomicBytes.sweep(folder.resolve(TREES));
  }

  static KbcException failure(Path path, IOException cause) {
    String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new KbcException("cannot write to " + path + ": " + reason, cause);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
