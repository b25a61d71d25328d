package org.kbc.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.ChildJvm;
import org.kbc.batch.Folders;
import org.kbc.cli.Invocation;
import org.kbc.cli.KbcCommand;
import org.kbc.cli.Main;
import org.kbc.source.dump.TestDumps;

/** The real pipeline and model, on the sample. */
class BatchCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir
  private Path scratch;

  private int batch(Path list, String... more) {
    err.reset();
    return Main.run(new KbcCommand(), out, err, arguments(list, scratch, more));
  }

  private static String[] arguments(Path list, Path home, String... more) {
    Stream<String> common = Stream.of("batch", list.toString(), "--out", home.resolve("out").toString(),
        "--source", "sample", "--cache", home.resolve("cache").toString(), "--depth", "1");
    return Stream.concat(common, Stream.of(more)).toArray(String[]::new);
  }

  @Test
  @Timeout(180)
  void killsAtRandomMomentsLeaveACacheAndAFolderThatEndAsAnUnbrokenRunsDo() throws IOException, InterruptedException {
    Path list = Files.write(scratch.resolve("list.txt"), List.of("Wire", "Toaster", "Paper clip", "Bicycle wheel",
        "Bicycle frame", "Ball bearing", "Bicycle tire", "Bicycle brake", "Aluminium", "Bicycle saddle", "Bicycle"));
    Random random = new Random(1);
    for (String awaited : List.of("Wire", "Toaster")) {
      Process child = ChildJvm.of(Main.class, scratch, arguments(list, scratch)).start();
      try {
        while (child.isAlive() && !Files.exists(scratch.resolve("out/trees/" + awaited + ".json"))) {
          Thread.sleep(2);
        }
        Thread.sleep(random.nextInt(50));
      } finally {
        child.destroyForcibly();
      }
      assertThat(child.waitFor()).as("killed before it finished").isNotZero();
    }
    assertThat(batch(list)).isZero();
    Path unbroken = scratch.resolve("unbroken");
    assertThat(Invocation.of(arguments(list, unbroken)).status()).isZero();
    assertThat(Folders.contents(scratch.resolve("out"))).isEqualTo(Folders.contents(unbroken.resolve("out")));
  }

  @Test
  void aMissingTitleDoesNotOpenADumpThatIsAnalysedWhole() throws IOException {
    String dump = Files.writeString(scratch.resolve("mill.xml"),
        TestDumps.xml(TestDumps.page("Candle", "A candle is a stick of wax."))).toString();
    Path cache = scratch.resolve("cache");
    assertThat(Invocation.of("dump", "analyze", dump, "--cache", cache.toString()).status()).isZero();
    Path list = Files.writeString(scratch.resolve("list.txt"), "Candel");
    Invocation.of("batch", list.toString(), "--out", scratch.resolve("out").toString(), "--source", dump,
        "--cache", cache.toString());
    assertThat(scratch.resolve("out/scores.csv")).content(UTF_8).contains("missing", "Candle");
    assertThat(cache.resolve("dumps")).doesNotExist();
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
