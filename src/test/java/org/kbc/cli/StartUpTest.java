package org.kbc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program in processes of its own, to see what they load. */
class StartUpTest {
  @TempDir
  Path folder;

  private record Run(String out, List<String> classes) {
    boolean loaded(String packageName) {
      return classes.stream().anyMatch(line -> line.startsWith(packageName));
    }
  }

  private Run kbc(String input, String... args) throws IOException, InterruptedException {
    Path classes = Files.createTempFile(folder, "classes", ".log");
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1", "-Dfile.encoding=US-ASCII", "-Xlog:class+load:file=\"" + classes + "\":none",
        "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    Process process = new ProcessBuilder(command).redirectErrorStream(true)
        .redirectInput(Files.writeString(folder.resolve("input"), input).toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(out).isZero();
    return new Run(out, Files.readAllLines(classes));
  }

  @Test
  void helpLoadsNeitherCoreNlpNorDjlNorTheCache() throws Exception {
    Run help = kbc("", "--help");

    assertThat(help.loaded("picocli.")).isTrue();
    assertThat(List.of("edu.stanford.", "ai.djl.", "org.sqlite.", "okhttp3.")).noneMatch(help::loaded);
  }

  @Test
  void aRepeatedScoreLoadsNoModelAndThePromptPrintsTheSameFromAPipe() throws Exception {
    String cache = folder.resolve("cache").toString();

    Run first = kbc("", "score", "Paper clip", "--depth", "1", "--source", "sample", "--cache", cache);
    Run again = kbc("paper clip\r\n", "--depth", "1", "--source", "sample", "--cache", cache);

    assertThat(first.loaded("ai.djl.")).isTrue();
    assertThat(List.of("edu.stanford.", "ai.djl.", "ai.onnxruntime.")).noneMatch(again::loaded);
    assertThat(again.out()).isEqualTo(first.out());
  }
}
