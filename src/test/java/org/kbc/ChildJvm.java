package org.kbc;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts a class of the tests in a process that a test may kill. */
public final class ChildJvm {
  private ChildJvm() { }

  /** A killed process leaves SQLite's native library behind, so its temporary folder is {@code scratch}. */
  public static ProcessBuilder of(Class<?> main, Path scratch, String... arguments) {
    Stream<String> java = Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + scratch,
        "-cp", System.getProperty("java.class.path"), main.getName());
    return new ProcessBuilder(Stream.concat(java, Stream.of(arguments)).toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }
}
