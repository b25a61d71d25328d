package org.kbc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real pipeline and model, on the sample. */
class BatchCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir
  private Path scratch;

  private int batch(Path list, String... more) {
    err.reset();
    Stream<String> common = Stream.of(list.toString(), "--out", scratch.resolve("out").toString(),
        "--source", "sample", "--cache", scratch.resolve("cache").toString(), "--depth", "1");
    return Main.run(new BatchCommand(), out, err, Stream.concat(common, Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void theSampleListIsScoredOnceAndNotUnderOtherSettings() throws IOException {
    Path list = Path.of("data/lists/sample.csv");

    assertThat(batch(list)).isZero();
    assertThat(err.toString(UTF_8)).contains("3 ok (3 worked on", "illustrative");
    JsonNode tree = new ObjectMapper().readTree(scratch.resolve("out/trees/Toaster.json").toFile());
    assertThat(Files.readAllLines(scratch.resolve("out/scores.csv"), UTF_8).get(2))
        .startsWith("Toaster,Toaster," + tree.get("score").asText() + "," + tree.get("nodes").size() + ",ok,");
    assertThat(scratch.resolve("out/trees/Toaster.html")).isNotEmptyFile();

    assertThat(batch(list)).isZero();
    assertThat(err.toString(UTF_8)).contains("3 ok (0 worked on");
    assertThat(batch(list, "--no-baseline")).isEqualTo(2);
    assertThat(out.size()).isZero();
  }

  @Test
  void badEntitiesAreReportedInertlyWithStatus3() throws IOException {
    Path list = Files.writeString(scratch.resolve("list.txt"), "Warp drive\n\u001B[2J\nwire\n", UTF_8);

    assertThat(batch(list, "--format", "dot")).isEqualTo(3);

    assertThat(err.toString(UTF_8)).contains("1 ok, 1 missing, 1 invalid").doesNotContain("\u001B");
    assertThat(scratch.resolve("out/trees").toFile().list()).containsExactly("Wire.dot");
  }

  @Test
  void aBadListLeavesNoFolder() {
    assertThat(batch(scratch.resolve("absent.txt"))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("there is no such file");
    assertThat(scratch.resolve("out")).doesNotExist();
  }
}
