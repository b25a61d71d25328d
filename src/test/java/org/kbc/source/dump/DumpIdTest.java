package org.kbc.source.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.dump.TestDumps.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.source.SourceInfo;

class DumpIdTest {
  private static final long LARGE = 27_000_000_000L;

  @TempDir Path folder;

  @Test
  void aCopyUnderAnotherNameAndTimeAndWithoutItsIndexIsTheSameSource() throws IOException {
    Path dump = TestDumps.multistream(folder.resolve("a.xml.bz2"), 2, TestDumps.numberedPages(3));
    Path copy = Files.copy(dump, Files.createDirectory(folder.resolve("elsewhere")).resolve("b.xml.bz2"));
    Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
    assertThat(open(copy).info()).isEqualTo(new SourceInfo(open(dump).info().id(), "b.xml.bz2", true, false));
  }

  @Test
  void anyChangedByteOfASmallFileMakesAnotherSource() throws IOException {
    byte[] bytes = new byte[1_000_003];
    Set<String> ids = new HashSet<>(Set.of(id(bytes)));
    for (int at : new int[] {0, 499_999, bytes.length - 1}) {
      bytes[at]++;
      assertThat(ids.add(id(bytes))).isTrue();
    }
  }

  @Test
  void positionedReadsAloneGiveTheIdOfALocalFile() throws IOException {
    byte[] bytes = new byte[9 << 20];
    new Random(1).nextBytes(bytes);
    String fingerprint = DumpId.fingerprint(bytes.length,
        (position, block) -> System.arraycopy(bytes, (int) position, block, 0, block.length));
    assertThat(DumpId.of(List.of(fingerprint))).isEqualTo(id(bytes));
  }

  @Test
  void aLargeFileIsKnownByItsSizeAndEightMegabytesFromItsFirstByteToItsLast() throws IOException {
    TreeMap<Long, Integer> reads = new TreeMap<>();
    String fingerprint = DumpId.fingerprint(LARGE, (position, block) -> reads.put(position, block.length));
    assertThat(reads.values().stream().mapToInt(Integer::intValue).sum()).isEqualTo(8 << 20);
    assertThat(reads.firstKey()).isZero();
    assertThat(reads.lastKey() + reads.lastEntry().getValue()).isEqualTo(LARGE);
    assertThat(DumpId.fingerprint(LARGE + 1, (position, block) -> { })).isNotEqualTo(fingerprint);
  }

  private String id(byte[] bytes) throws IOException {
    return open(Files.write(folder.resolve("a.xml"), bytes)).info().id();
  }
}
