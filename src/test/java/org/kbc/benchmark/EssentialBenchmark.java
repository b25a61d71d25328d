package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kbc.benchmark.Figures.print;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kbc.Kbc;
import org.kbc.learn.label.LabelFolder;
import org.kbc.learn.label.ShareLabels;

/** The processor time that method essential takes for an article, beside the release's, both running at once. */
public final class EssentialBenchmark {
  private static final int WARM_UP = 10;

  private EssentialBenchmark() { }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> titles = ShareLabels.read(Path.of("data", "labels", LabelFolder.DEV_SHARES)).stream()
        .map(labels -> labels.title().text()).toList();
    String tests = Timed.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    Process released = start(System.getProperty("kbc.release") + File.pathSeparator + tests, args[0], titles);
    Process current = start(System.getProperty("java.class.path"), args[0], titles);
    double before = seconds(released);
    double now = seconds(current);
    print("Method essential: %.2f CPU seconds an article; the release: %.2f; ratio %.2f", now, before, now / before);
  }

  private static Process start(String classpath, String data, List<String> titles) throws IOException {
    Stream<String> java = Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC", "-cp", classpath, Timed.class.getName(), Path.of(data, "pages").toString(),
        Files.createTempDirectory(Path.of("target"), "cache").toString());
    return new ProcessBuilder(Stream.concat(java, titles.stream()).toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static double seconds(Process child) throws IOException, InterruptedException {
    String said = new String(child.getInputStream().readAllBytes(), UTF_8);
    if (child.waitFor() != 0) {
      throw new IOException("a timed process failed");
    }
    return Double.parseDouble(said);
  }

  /** Uses only the released API, so that it runs on either version. */
  static final class Timed {
    private Timed() { }

    public static void main(String[] args) {
      List<String> titles = List.of(args).subList(2, args.length);
      OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
      try (Kbc kbc = Kbc.builder().source(args[0]).cache(Path.of(args[1])).build()) {
        titles.subList(0, WARM_UP).forEach(kbc::explain);
        long start = system.getProcessCpuTime();
        titles.subList(WARM_UP, titles.size()).forEach(kbc::explain);
        System.out.println((system.getProcessCpuTime() - start) / 1e9 / (titles.size() - WARM_UP));
      }
    }
  }
}
