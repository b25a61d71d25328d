package org.kbc.common;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes a file so that, whatever goes wrong, it holds all of its old content or all of the new. Internal. */
public final class AtomicBytes {
  /** Bytes that are written piece by piece. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicBytes() { }

  /**
   * Creates or replaces the file, and any folders above it. A symbolic link is followed and kept.
   *
   * @throws KbcException if it cannot be written; the message names the file and the cause
   */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot write " + file + ": it is a folder");
    }
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (isStream(file)) {
        try (OutputStream stream = Files.newOutputStream(file, APPEND)) {
          pour(content, stream);
        }
      } else if (Files.isWritable(file)) {
        replace(file.toRealPath(), content);
      } else {
        // Renaming over a read-only file would succeed.
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException e) {
      throw new KbcException("cannot write " + file + ": " + reason(e), e);
    }
  }

  /** Deletes the drafts that killed writes left in a folder, to which nothing else may be writing. */
  public static void sweep(Path folder) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, draftName("*"))) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new KbcException("cannot write " + folder + ": " + reason(e), e);
    }
  }

  private static String draftName(String middle) {
    return ".kbc-" + middle + ".tmp";
  }

  /** A pipe, a device or whatever the shell has opened as an output must not be swapped for a new file. */
  private static boolean isStream(Path file) {
    return !Files.isRegularFile(file) || Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd").anyMatch(file::startsWith);
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(draftName(UUID.randomUUID().toString()));
    Path folder = Objects.requireNonNull(draft.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        keepPermissions(file, draft);
        pour(content, Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void pour(Content content, OutputStream stream) throws IOException {
    OutputStream out = new BufferedOutputStream(stream);
    content.writeTo(out);
    out.flush();
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old) && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }

  private static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileSystemException refusal) {
      return Objects.requireNonNullElse(refusal.getReason(), "its folder cannot be made");
    }
    return Objects.requireNonNullElse(fault.getMessage(), "the write was cut short");
  }
}
