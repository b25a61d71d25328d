package org.kbc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kbc.benchmark.Figures.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.file.PathUtils;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.export.page.Extraction;
import org.kbc.export.page.PageFilter;
import org.kbc.export.page.PageFormat;
import org.kbc.source.Corpus;
import org.kbc.source.dump.Dumps;
import org.kbc.source.dump.MultistreamIndex;
import org.kbc.source.dump.StreamRange;
import org.kbc.source.dump.TestDumps;

/** Times {@code dump extract} beside bare decompression on the same cores, and at ten times the dump. */
public final class DumpExtractBenchmark {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  /** The compiler takes many passes over so small a dump to settle, as it does in the first minute of a real one. */
  private static final int WARMING_ROUNDS = 9;
  private static final int ROUNDS = 11;

  /** The scaling runs repeat this many streams of the dump, which keeps the larger run short. */
  private static final int SCALED_STREAMS = 4;
  private static final String HEAP = "-Xmx256m";

  /** Megabytes of XML a second. */
  private record Round(double bare, double extract) {
    double percent() {
      return 100 * extract / bare;
    }

    void report(String which) {
      print("dump extract to NDJSON, %d cores, %s: %.1f MB/s of XML, %.0f%% of bare decompression's %.1f",
          CORES, which, extract, percent(), bare);
    }
  }

  private DumpExtractBenchmark() { }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path dump = Path.of(args[0], "dumps", "repacked-2016-multistream.xml.bz2");
    List<StreamRange> ranges = ranges(dump);
    compareWithDecompression(dump, ranges);
    Path scratch = Files.createTempDirectory("kbc-benchmark");
    try {
      for (int times : new int[] {1, 10}) {
        Path repeated = repeat(Files.readAllBytes(dump), ranges, times, scratch);
        print("dump extract, %d streams, new JVM with %s: %s", times * SCALED_STREAMS, HEAP, inOwnProcess(repeated));
      }
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  /** The two take turns, so that both meet the same noise from the rest of the machine. */
  private static void compareWithDecompression(Path dump, List<StreamRange> ranges) throws IOException {
    byte[] packed = Files.readAllBytes(dump);
    List<Round> rounds = new ArrayList<>();
    for (int round = 0; round < WARMING_ROUNDS + ROUNDS; round++) {
      long start = System.nanoTime();
      double megabytes = decompress(packed, ranges) / 1e6;
      double bare = megabytes / secondsSince(start);
      start = System.nanoTime();
      extract(dump);
      rounds.add(new Round(bare, megabytes / secondsSince(start)));
    }
    List<Round> settled = rounds.stream().skip(WARMING_ROUNDS).sorted(Comparator.comparing(Round::percent)).toList();
    settled.get(ROUNDS / 2).report("median of " + ROUNDS + " settled rounds");
    print("  all settled rounds: %.0f%% to %.0f%%", settled.get(0).percent(), settled.get(ROUNDS - 1).percent());
    rounds.get(0).report("first round");
  }

  private static long decompress(byte[] packed, List<StreamRange> ranges) {
    List<Long> sizes = new ArrayList<>();
    OrderedParallel.map(ranges.iterator(), CORES, range -> {
      try (InputStream in = new BZip2CompressorInputStream(new Slice(packed, range), true)) {
        return in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }, sizes::add);
    return sizes.stream().mapToLong(Long::longValue).sum();
  }

  private static long extract(Path dump) throws IOException {
    try (Corpus corpus = Dumps.open(dump, Path.of("cache"), Progress.NONE)) {
      return new Extraction(PageFormat.JSON, PageFilter.ARTICLES, CORES)
          .run(corpus, page -> { }, System.err::println, Progress.NONE)
          .written();
    }
  }

  private static List<StreamRange> ranges(Path dump) throws IOException {
    List<StreamRange> ranges = new ArrayList<>();
    long size = Files.size(dump);
    try (MultistreamIndex index = new MultistreamIndex(Files.newInputStream(TestDumps.indexOf(dump)))) {
      for (StreamRange range = index.nextRange(size); range != null; range = index.nextRange(size)) {
        ranges.add(range);
      }
    }
    return ranges;
  }

  private static Path repeat(byte[] packed, List<StreamRange> ranges, int times, Path folder) throws IOException {
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    StringBuilder index = new StringBuilder();
    new Slice(packed, ranges.get(0)).transferTo(dump);
    for (int i = 0; i < times * SCALED_STREAMS; i++) {
      StreamRange range = ranges.get(1 + i % SCALED_STREAMS);
      index.append((dump.size() + ":1:Page\n").repeat((int) range.pages()));
      new Slice(packed, range).transferTo(dump);
    }
    dump.write(TestDumps.bzip2(TestDumps.FOOTER));
    Path file = Files.write(folder.resolve("repeated.xml.bz2"), dump.toByteArray());
    Files.write(TestDumps.indexOf(file), TestDumps.bzip2(index.toString()));
    return file;
  }

  private static String inOwnProcess(Path dump) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), HEAP,
        "-cp", System.getProperty("java.class.path"), OneRun.class.getName(), dump.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
    String figures = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("the extract failed");
    }
    return figures;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Extracts one dump and prints the time and the peak memory. */
  static final class OneRun {
    private OneRun() { }

    public static void main(String[] args) throws IOException {
      long start = System.nanoTime();
      long pages = extract(Path.of(args[0]));
      System.out.printf(Locale.ROOT, "%d pages, %.1f s, peak %s", pages, secondsSince(start), peakMemory());
    }

    private static String peakMemory() throws IOException {
      Path linuxStatus = Path.of("/proc/self/status");
      if (Files.exists(linuxStatus)) {
        Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+) kB").matcher(Files.readString(linuxStatus, UTF_8));
        if (peak.find()) {
          return (Long.parseLong(peak.group(1)) >> 10) + " MB resident";
        }
      }
      long heap = 0;
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        heap += pool.getType() == MemoryType.HEAP ? pool.getPeakUsage().getUsed() : 0;
      }
      return (heap >> 20) + " MB of heap";
    }
  }

  /** Reads memory without a lock, so that the baseline pays for nothing but decompression. */
  private static final class Slice extends InputStream {
    private final byte[] bytes;
    private final int end;
    private int next;

    Slice(byte[] bytes, StreamRange range) {
      this.bytes = bytes;
      this.next = (int) range.start();
      this.end = (int) range.end();
    }

    @Override
    public int read() {
      return next < end ? bytes[next++] & 0xFF : -1;
    }
  }
}
