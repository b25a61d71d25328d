package org.kbc.benchmark;

import static org.kbc.benchmark.Figures.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.file.PathUtils;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.extract.Extraction;
import org.kbc.extract.PageFilter;
import org.kbc.extract.PageFormat;
import org.kbc.source.Corpus;
import org.kbc.source.dump.Dumps;
import org.kbc.source.dump.MultistreamIndex;
import org.kbc.source.dump.StreamRange;
import org.kbc.source.dump.TestDumps;

/** Times {@code dump extract} beside bare decompression on the same cores, and on larger dumps. */
public final class DumpExtractBenchmark {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  /** The compiler takes many passes over so small a dump to settle, as it does in the first minute of a real one. */
  private static final int WARMING_ROUNDS = 9;
  private static final int ROUNDS = 11;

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
      Launch.prepare();
      for (int times : new int[] {1, 10, 40}) {
        Path repeated = repeat(Files.readAllBytes(dump), ranges, times, scratch);
        print("kbc dump extract, the dump %d times: %s", times,
            Launch.of("dump", "extract", repeated.toString()).describe());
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

  private static void extract(Path dump) throws IOException {
    try (Corpus corpus = Dumps.open(dump, Path.of("cache"), Progress.NONE)) {
      new Extraction(PageFormat.JSON, PageFilter.ARTICLES, CORES)
          .run(corpus, page -> { }, System.err::println, Progress.NONE);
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

  /** Leaves out the last stream of pages, which ends the document. */
  private static Path repeat(byte[] packed, List<StreamRange> ranges, int times, Path folder) throws IOException {
    Path file = folder.resolve("repeated.xml.bz2");
    StringBuilder index = new StringBuilder();
    try (OutputStream dump = Files.newOutputStream(file)) {
      long offset = new Slice(packed, ranges.get(0)).transferTo(dump);
      for (int i = 0; i < times; i++) {
        for (StreamRange range : ranges.subList(1, ranges.size() - 1)) {
          index.append((offset + ":1:Page\n").repeat((int) range.pages()));
          offset += new Slice(packed, range).transferTo(dump);
        }
      }
      dump.write(TestDumps.bzip2(TestDumps.FOOTER));
    }
    Files.write(TestDumps.indexOf(file), TestDumps.bzip2(index.toString()));
    return file;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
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
