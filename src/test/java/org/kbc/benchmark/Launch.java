package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The time and resident memory, in megabytes, of one run of the launcher. Memory comes from Linux's /proc, and is 0
 * where there is none.
 */
record Launch(double seconds, long peak, long halfWay, long nearTheEnd) {
  private static final int PARTIAL_RESULT = 3;

  /** Lets the launcher build, so that no later run times that. */
  static void prepare() throws IOException, InterruptedException {
    of("--version");
  }

  /** A run that must give a whole result, since a partial one would look fast. */
  static Launch of(String... arguments) throws IOException, InterruptedException {
    return watch(Set.of(0), arguments);
  }

  /** A run on titles of which some may have no score. */
  static Launch perhapsPartial(String... arguments) throws IOException, InterruptedException {
    return watch(Set.of(0, PARTIAL_RESULT), arguments);
  }

  String describe() {
    return String.format(Locale.ROOT, "%.1f s, peak %d MB resident, %d MB half-way, %d MB near the end",
        seconds, peak, halfWay, nearTheEnd);
  }

  /** The launcher becomes the Java process, so its id is the one to watch. */
  private static Launch watch(Set<Integer> goodStatuses, String... arguments) throws IOException, InterruptedException {
    Path log = Files.createTempFile("kbc-benchmark", ".log");
    try {
      long start = System.nanoTime();
      Process kbc = new ProcessBuilder(Stream.concat(Stream.of("./kbc"), Stream.of(arguments)).toList())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(log.toFile()).start();
      long peak = 0;
      List<Long> resident = new ArrayList<>();
      do {
        peak = Math.max(peak, megabytes(kbc, "VmHWM:"));
        resident.add(megabytes(kbc, "VmRSS:"));
      } while (!kbc.waitFor(100, TimeUnit.MILLISECONDS));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!goodStatuses.contains(kbc.exitValue())) {
        throw new IllegalStateException("kbc " + String.join(" ", arguments) + " failed: " + Files.readString(log));
      }
      return new Launch(seconds, peak, resident.get(resident.size() / 2), resident.get(resident.size() * 9 / 10));
    } finally {
      Files.delete(log);
    }
  }

  private static long megabytes(Process process, String field) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"), UTF_8).stream()
          .filter(line -> line.startsWith(field)).mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum() * 1024 / 1_000_000;
    } catch (IOException justEnded) {
      return 0;
    }
  }
}
