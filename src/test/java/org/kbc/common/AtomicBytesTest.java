package org.kbc.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicBytesTest {
  @TempDir
  private Path folder;

  @Test
  void sweepsTheDraftOfAKilledWriteAndNothingElse() throws IOException {
    Files.createFile(folder.resolve("notes.tmp"));
    List<Path> drafts = new ArrayList<>();
    AtomicBytes.write(folder.resolve("weights"), out -> {
      try (Stream<Path> files = Files.list(folder)) {
        files.filter(file -> !file.endsWith("notes.tmp")).forEach(drafts::add);
      }
    });
    assertThat(drafts).hasSize(1);
    Files.createFile(drafts.get(0));
    AtomicBytes.sweep(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("notes.tmp", "weights");
  }
}
