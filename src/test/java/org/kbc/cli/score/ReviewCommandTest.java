package org.kbc.cli.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.cli.Invocation;

/** These hold for any model that finds a part of a bicycle. */
class ReviewCommandTest {
  @TempDir
  static Path cache;

  @TempDir
  Path folder;

  @Test
  void theUneditedFileChangesNothingAndAnAnswerMovesTheScore() throws IOException {
    Path file = folder.resolve("review.csv");
    assertThat(run("review", "Bicycle", "--top", "3", "-o", file.toString()).status()).isZero();
    List<String> lines = Files.readAllLines(file);
    Invocation before = run("score", "Bicycle", "--format", "json");

    assertThat(lines).hasSize(4);
    assertThat(run("score", "Bicycle", "--format", "json", "--overrides", file.toString())).isEqualTo(before);

    Files.writeString(file, Files.readString(file).replace(",,,,\"Share", ",,never,,\"Share")
        .replace(",,,,\"Kind", ",,,other,\"Kind"));
    assertThat(run("review", "Bicycle", "--overrides", file.toString()).out()).contains("Answered earlier");
    assertThat(run("score", "Bicycle", "--format", "json", "--overrides", file.toString())).isNotEqualTo(before);
  }

  @Test
  void answersAreNeverWrittenOver() throws IOException {
    Path file = Files.writeString(folder.resolve("review.csv"), "to,from,kind\nSteel,,industrial\n");

    assertThat(run("review", "Bicycle", "-o", file.toString()).refusal(2)).contains("would be lost", "--overrides");
    assertThat(run("review", "Bicycle", "-o", file.toString(), "--overrides", file.toString()).status()).isZero();
    assertThat(Files.readString(file)).contains("\n,Steel,,,industrial,Answered earlier");
  }

  @Test
  void aTitleThatFailsIsNamedAndTheRestGoOn() {
    Invocation outcome = run("review", "Bicycel", "Bicycle");

    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("Bicycel");
    assertThat(outcome.out()).startsWith("from,to,role,share,kind,").contains("Bicycle scores");
  }

  private static Invocation run(String... args) {
    return Invocation.onSample(cache, args);
  }
}
