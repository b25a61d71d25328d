package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program outside the JVM that reads an export. Where it is absent the calling test is skipped, and says why. */
record Tool(Path program) {
  static Tool onPath(String... names) {
    return candidates(names).findFirst().orElseGet(() -> skip(names[0] + " on the PATH"));
  }

  /** A Python that has the module. The system's own comes first, since that is where a distribution installs it. */
  static Tool pythonWith(String module, Path folder) throws IOException, InterruptedException {
    for (Tool python : Stream.concat(Stream.of(new Tool(Path.of("/usr/bin/python3"))), candidates("python3"))
        .filter(tool -> Files.isExecutable(tool.program())).toList()) {
      if (python.status(folder, "-c", "import " + module) == 0) {
        return python;
      }
    }
    return skip("python3 with " + module);
  }

  /** What the program prints. It must succeed. */
  String output(Path folder, String... arguments) throws IOException, InterruptedException {
    int status = status(folder, arguments);
    assertThat(status).as("%s said: %s", program, complaints(folder)).isZero();
    return Files.readString(folder.resolve("stdout"), UTF_8);
  }

  /** What the last program to run in the folder wrote to its standard error. */
  static String complaints(Path folder) throws IOException {
    return new String(Files.readAllBytes(folder.resolve("stderr")), UTF_8);
  }

  private int status(Path folder, String... arguments) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList())
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("%s finishes", program).isTrue();
      return process.exitValue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static Stream<Tool> candidates(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> new Tool(file.toPath().toAbsolutePath()));
  }

  private static Tool skip(String need) {
    System.err.println("Skipping a test: it needs " + need);
    return abort("needs " + need);
  }
}
