package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;

class AtomicFileTest {
  @TempDir
  Path folder;

  @Test
  void makesTheFoldersAndWritesUtf8() {
    Path file = folder.resolve("new folder").resolve("tree.txt");
    AtomicFile.write(file, "└─ 車輪");
    assertThat(file).hasBinaryContent("└─ 車輪".getBytes(UTF_8));
  }

  @Test
  void readersSeeTheOldContentUntilTheNewIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("tree.txt"), "old");
    AtomicFile.write(file, out -> {
      out.write("new");
      out.flush();
      assertThat(file).hasContent("old");
    });
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("tree.txt");
  }

  @Test
  void aFailedWriteNamesTheCauseKeepsTheOldFileAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("tree.txt"), "old");
    assertThatThrownBy(() -> AtomicFile.write(file, out -> {
      out.write("half");
      out.flush();
      throw new IOException("No space left on device");
    })).isInstanceOf(KbcException.class).hasMessage("cannot write " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("tree.txt");
  }

  @Test
  void refusesAFolderAndAPathThroughAFile() throws IOException {
    assertThatThrownBy(() -> AtomicFile.write(folder, "text"))
        .isInstanceOf(BadInputException.class).hasMessageEndingWith("it is a folder");
    Path under = Files.createFile(folder.resolve("file")).resolve("tree.txt");
    assertThatThrownBy(() -> AtomicFile.write(under, "text"))
        .isInstanceOf(KbcException.class).hasMessageStartingWith("cannot write " + under);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesIntoANamedPipeAndLeavesItOne() throws Exception {
    Tool.onPath("mkfifo").output(folder, "pipe");
    Path pipe = folder.resolve("pipe");
    CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> AtomicFile.write(pipe, "through"));
    try (InputStream in = new FileInputStream(pipe.toFile())) {
      assertThat(in).hasContent("through");
    }
    writing.join();
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsASymbolicLinkAndThePermissionsOfItsTarget() throws IOException {
    Path file = Files.writeString(folder.resolve("tree.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest"), file);
    AtomicFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo("rw-r-----");
  }
}
