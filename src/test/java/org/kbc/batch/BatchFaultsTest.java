package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs batches in real processes, and ill-treats them. */
@Timeout(300)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh and ulimit")
class BatchFaultsTest {
  private final List<Process> children = new ArrayList<>();
  @TempDir
  private Path scratch;
  @TempDir
  private Path folder;

  @AfterEach
  void endChildren() {
    children.forEach(Process::destroyForcibly);
  }

  private static String[] numbered(int count, IntFunction<String> stem) {
    return IntStream.range(0, count).mapToObj(i -> stem.apply(i) + " " + i).toArray(String[]::new);
  }

  /** No file of the child's can grow past {@code fileBlocks} of 512 bytes. */
  private Process start(String fileBlocks, String heap, String... inputs) throws IOException {
    Path list = Files.write(scratch.resolve("list.txt"), List.of(inputs), UTF_8);
    Process child = new ProcessBuilder("sh", "-c", "ulimit -f $0 && exec \"$@\"", fileBlocks,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx" + heap, "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + scratch, "-cp", System.getProperty("java.class.path"),
        FakeScorer.class.getName(), list.toString(), folder.toString()).redirectErrorStream(true).start();
    children.add(child);
    return child;
  }

  private void assertResumesToAnUnbrokenRun(String... inputs) throws IOException {
    new FakeScorer().run(folder, inputs);
    Path unbroken = scratch.resolve("unbroken");
    new FakeScorer().run(unbroken, inputs);
    assertThat(Folders.contents(folder)).isEqualTo(Folders.contents(unbroken));
  }

  @Test
  void killsAtRandomMomentsLoseNothingAndRepeatAtMostTheEntityInHand() throws Exception {
    String[] inputs = numbered(150, i -> i % 7 == 0 ? "Absent" : "Gear");
    String[] endless = Stream.concat(Stream.of(inputs), Stream.of("Wait")).toArray(String[]::new);
    Random random = new Random(1);
    List<String> asked = new ArrayList<>();
    int kills = 5;
    for (int kill = 0; kill < kills; kill++) {
      Process child = start("unlimited", "128m", endless);
      BufferedReader said = child.inputReader(UTF_8);
      said.lines().limit(1 + random.nextInt(20)).forEach(asked::add);
      TimeUnit.MICROSECONDS.sleep(random.nextInt(5000));
      child.toHandle().destroyForcibly();
      assertThat(child.waitFor()).isEqualTo(128 + 9);
      said.lines().forEach(asked::add);
      assertThat(Folders.scores(folder)).allMatch(row -> row.split(",", -1).length == 15);
    }
    FakeScorer last = new FakeScorer();
    last.run(folder, inputs);
    asked.addAll(last.asked);

    assertThat(asked).contains(inputs).hasSizeLessThanOrEqualTo(inputs.length + kills);
    assertResumesToAnUnbrokenRun(inputs);
  }

  @ParameterizedTest
  @CsvSource({"Huge, Huge_9.json", "Absent, journal.sqlite"})
  void aFullDiskStopsWithOneLineAndTheBatchResumes(String stem, String file) throws Exception {
    String[] inputs = numbered(stem.equals("Huge") ? 10 : 600, i -> i < 9 ? "Gear" : stem);

    Process child = start("4096", "128m", inputs);
    List<String> said = child.inputReader(UTF_8).lines().filter(line -> !List.of(inputs).contains(line)).toList();

    assertThat(child.waitFor()).isEqualTo(1);
    assertThat(said).singleElement().asString().startsWith("cannot write").contains(file);
    assertThat(Folders.scores(folder)).hasSizeBetween(10, inputs.length);
    assertResumesToAnUnbrokenRun(inputs);
  }

  @Test
  void aSecondProcessIsTurnedAwayAndTheFirstFinishes() throws Exception {
    Process first = start("unlimited", "128m", "Wait", "Wire");
    assertThat(first.inputReader(UTF_8).readLine()).isEqualTo("Wait");

    assertThatThrownBy(() -> new FakeScorer().run(folder, "Brick")).hasMessageStartingWith("another kbc batch");

    first.getOutputStream().close();
    assertThat(first.waitFor()).isZero();
    assertResumesToAnUnbrokenRun("Wait", "Wire");
  }

  @Test
  void aListLargerThanTheHeapGoesThrough() throws Exception {
    String[] inputs = numbered(2_000, i -> "Absent" + "x".repeat(9_000));

    Process child = start("unlimited", "16m", inputs);

    assertThat(child.inputReader(UTF_8).lines().count()).isEqualTo(inputs.length);
    assertThat(child.waitFor()).isZero();
    assertThat(Folders.scores(folder)).hasSize(inputs.length + 1);
  }
}
