package org.kbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the real script in a toy checkout, with stand-ins for Java and Maven that say how they were called. */
@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX script")
class LauncherTest {
  private final Map<String, String> environment = new HashMap<>();
  private Path scratch;
  private Path checkout;
  private Path tools;

  private record Run(int status, List<String> out, String err) { }

  @BeforeEach
  void layOutACheckout(@TempDir Path temporary) throws IOException {
    scratch = temporary.toRealPath();
    checkout = scratch.resolve("my work/kbc");
    tools = scratch.resolve("tools");
    for (String file : List.of("pom.xml", "src/main/A.java", "models/weights", "data/sample/Wire.html", "README.md")) {
      write(checkout.resolve(file), "");
    }
    Files.copy(Path.of("kbc"), checkout.resolve("kbc"), StandardCopyOption.COPY_ATTRIBUTES);
    java("17.0.9+9");
    tool("mvn", "echo built >>builds; cat; echo noise; sleep \"${BUILD_SECONDS-0}\"; b=target/launcher/build;"
        + " mkdir -p $b; : >$b/kbc.jar; printf %s \"$PWD/pom.xml\" >$b/classpath");
    for (String name : "cat dirname find head locale mkdir mv readlink rm sleep".split(" ")) {
      Stream.of(System.getenv("PATH").split(":")).map(folder -> Path.of(folder, name)).filter(Files::isExecutable)
          .findFirst().ifPresent(real -> tool(name, "exec '" + real + "' \"$@\""));
    }
    environment.put("PATH", tools.toString());
  }

  private void java(String version) {
    tool("java", "[ \"$1\" != -fullversion ] || { echo 'openjdk full version \"" + version + "\"' >&2; exit; };"
        + " printf '%s\\n' \"LC_ALL=${LC_ALL-}\" \"$@\"; cat");
  }

  private void tool(String name, String script) {
    write(tools.resolve(name), "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true);
  }

  private static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Process start(Path script, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(script.toString()).directory(tools.toFile())
        .redirectInput(write(scratch.resolve("input"), "piped input\n").toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Run finish(Process process) throws Exception {
    List<String> out = process.inputReader(UTF_8).lines().toList();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private Run run(String... arguments) throws Exception {
    return finish(start(checkout.resolve("kbc"), arguments));
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds"), UTF_8).size();
  }

  @Test
  void passesArgumentsAndInputUntouchedThroughAChainOfLinks() throws Exception {
    Files.createSymbolicLink(scratch.resolve("near"), Path.of("my work/kbc/kbc"));
    Path link = Files.createSymbolicLink(tools.resolve("far"), scratch.resolve("near"));

    Run run = finish(start(link, "score", "Paper clip", "*", ""));

    assertThat(run.out()).endsWith("org.kbc.cli.Main", "score", "Paper clip", "*", "", "piped input")
        .contains("-Dkbc.cache=" + checkout + "/cache").doesNotContain("noise");
    assertThat(run.err()).startsWith("kbc: building").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"pom.xml, 2", "src/main/A.java, 2", "src/main, 2", "models/weights, 2", "data/sample/Wire.html, 2",
      "README.md, 1"})
  void buildsAgainOnlyWhenWhatItRunsHasChanged(String file, int builds) throws Exception {
    run();
    assertThat(run().err()).isEmpty();
    Files.setLastModifiedTime(checkout.resolve(file), FileTime.from(Instant.now().plusSeconds(5)));
    run();
    assertThat(builds()).isEqualTo(builds);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    environment.put("BUILD_SECONDS", "1");
    Process first = start(checkout.resolve("kbc"));

    assertThat(List.of(run(), finish(first))).allMatch(run -> run.out().contains("org.kbc.cli.Main"));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Process gone = start(tools.resolve("cat"));
    gone.waitFor();
    write(checkout.resolve("target/launcher/lock"), gone.pid() + "\n");
    assertThat(run().status()).isZero();
  }

  @Test
  void aFailedBuildShowsWhyAndRunsNothing() throws Exception {
    tool("mvn", "echo '[ERROR] no compiler'; exit 1");
    Run run = run();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("[ERROR] no compiler", "kbc: the build failed");
  }

  @Test
  void namesTheToolThatIsMissingOrOld() throws Exception {
    Files.delete(tools.resolve("mvn"));
    assertThat(run().err()).startsWith("kbc: needs Maven");
    java("1.8.0_402-b06");
    assertThat(run().err()).contains("needs Java 17 or later, but 'java' is 1.8.0_402-b06");
    Files.delete(tools.resolve("java"));
    assertThat(run().err()).startsWith("kbc: needs Java 17 or later, and cannot run 'java'");
  }

  @Test
  void javaOptionsReplaceTheHeapAndCollector() throws Exception {
    assertThat(run("batch").out()).contains("-Xmx640m", "-XX:+UseSerialGC");
    environment.put("JAVA_OPTS", "-Xmx2g -XX:+UseG1GC");
    assertThat(run("batch").out()).contains("-Xmx2g", "-XX:+UseG1GC").doesNotContain("-Xmx640m", "-XX:+UseSerialGC");
  }

  @Test
  void aDumpMayTakeALargeHeapButNotFillItWithGarbage() throws Exception {
    assertThat(run("dump").out()).contains("-XX:MaxRAMPercentage=50", "-XX:MaxNewSize=384m");
  }

  @Test
  void anAsciiLocaleGivesWayToUtf8() throws Exception {
    environment.put("LANG", "C");
    assertThat(run().out()).startsWith("LC_ALL=C.UTF-8");
  }

  @Test
  void inTheArchiveItRunsTheJarsAndLeavesTheCacheToTheUser() throws Exception {
    Files.createDirectories(scratch.resolve("my programs/lib"));
    Path bin = Files.createDirectories(scratch.resolve("my programs/bin"));

    Run run = finish(start(Files.move(checkout.resolve("kbc"), bin.resolve("kbc"))));

    assertThat(run.out()).contains(bin + "/../lib/*").noneMatch(option -> option.contains("kbc.cache"));
  }
}
