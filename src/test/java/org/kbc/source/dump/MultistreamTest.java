package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.bzip2;
import static org.kbc.source.dump.TestDumps.find;
import static org.kbc.source.dump.TestDumps.indexOf;
import static org.kbc.source.dump.TestDumps.multistream;
import static org.kbc.source.dump.TestDumps.numberedPages;
import static org.kbc.source.dump.TestDumps.open;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;
import static org.kbc.source.dump.TestDumps.scan;
import static org.kbc.source.dump.TestDumps.text;
import static org.kbc.source.dump.TestDumps.titles;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;

class MultistreamTest {
  @TempDir Path folder;
  private Path dump;

  @BeforeEach
  void writeTwentyPagesInFiveStreams() throws IOException {
    dump = multistream(folder.resolve("mill-multistream.xml.bz2"), 4, numberedPages(20));
  }

  @Test
  void aScanByStreamsGivesWhatAScanWithoutTheIndexDoesAndWritesNothing() throws IOException {
    List<Entry> byIndex = scan(dump);
    Files.delete(indexOf(dump));
    assertThat(byIndex).hasSize(20).isEqualTo(scan(dump));
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void aLookUpUnpacksOnlyItsOwnStream() throws IOException {
    corruptStream(2);
    assertThat(text(find(dump, "Page 0"))).isEqualTo("Text 0.");
    assertThat(text(find(dump, "Page 9"))).isEqualTo("Text 9.");
    assertThat(find(dump, "Page 5")).isInstanceOfSatisfying(Lookup.Failed.class,
        failed -> assertThat(failed.reason()).contains("mill-multistream.xml.bz2 is truncated or corrupt"));
  }

  @Test
  void aRecentStreamIsNotUnpackedAgain() throws IOException {
    try (Dump source = open(dump)) {
      source.find(Title.of("Page 4"));
      corruptStream(2);
      assertThat(text(source.find(Title.of("Page 5")))).isEqualTo("Text 5.");
    }
  }

  @Test
  void theIndexIsLoadedOnce() {
    List<String> tasks = new ArrayList<>();
    for (boolean first : List.of(true, false)) {
      tasks.clear();
      try (Dump source = Dumps.open(dump, folder, (task, done, total) -> tasks.add(task))) {
        assertThat(source.suggest(Title.of("Pgae 12"))).startsWith(Title.of("Page 12"));
      }
      assertThat(tasks.contains("Indexing mill-multistream.xml.bz2")).isEqualTo(first);
    }
  }

  @Test
  void titlesWithColonsAndEscapesAreFoundThroughRedirectsInOtherStreams() throws IOException {
    multistream(dump, 1, List.of(redirect("Q", "Mill: a story#End"), page("Mill: a story", "One."),
        page("\"R&D\"", "Two.")));
    assertThat(((Lookup.Found) find(dump, "Q")).fragment()).isEqualTo("End");
    assertThat(text(find(dump, "\"R&D\""))).isEqualTo("Two.");
  }

  @Test
  void aResumedScanDoesNotUnpackTheStreamsThatItHasDone() throws IOException {
    corruptStream(1);
    List<String> rest = new ArrayList<>();
    open(dump).scanAfter(6, 2, Entries::title, rest::add, Progress.NONE);
    assertThat(rest).hasSize(14).startsWith("Page 6").endsWith("Page 19");
  }

  @Test
  void aScanResumedInsideAStreamDoesNoWorkTwice() {
    Set<String> worked = ConcurrentHashMap.newKeySet();
    open(dump).scanAfter(6, 2, entry -> worked.add(Entries.title(entry)), added -> { }, Progress.NONE);
    assertThat(worked).hasSize(14).contains("Page 6").doesNotContain("Page 5");
  }

  @Test
  void aFaultOfTheWorkComesAfterEveryEarlierResult() {
    List<String> delivered = new ArrayList<>();
    assertThatThrownBy(() -> open(dump).scan(2, entry -> {
      if (Entries.title(entry).equals("Page 10")) {
        throw new IllegalStateException("too odd");
      }
      return Entries.title(entry);
    }, delivered::add, Progress.NONE)).hasMessage("too odd");
    assertThat(delivered).hasSize(10).endsWith("Page 9");
  }

  @Test
  void aCorruptStreamFailsAScanWithTheCountRead() throws IOException {
    corruptStream(3);
    assertThatThrownBy(() -> scan(dump)).hasMessageContaining("truncated or corrupt (8 pages read)");
  }

  @Test
  void aDumpCutBetweenTwoStreamsIsNotTakenForWhole() throws IOException {
    long cut = ranges().get(3).start();
    Files.write(dump, Arrays.copyOf(Files.readAllBytes(dump), (int) cut));
    assertThatThrownBy(() -> scan(dump)).isInstanceOf(DamagedDumpException.class).hasMessageContaining("truncated");
    assertThatThrownBy(() -> find(dump, "Page 0")).hasMessageContaining("but its index goes on");
  }

  @Test
  void theIndexOfAnotherDumpIsRefusedAndTheRightOneThenWorks() throws IOException {
    byte[] right = Files.readAllBytes(indexOf(dump));
    Path other = multistream(folder.resolve("other.xml.bz2"), 7, numberedPages(20));
    Files.copy(indexOf(other), indexOf(dump), StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(() -> scan(dump)).hasMessageContaining("and its index do not agree");
    assertThatThrownBy(() -> find(dump, "Page 0")).hasMessageContaining("and its index do not agree");

    Files.write(indexOf(dump), right);
    assertThat(text(find(dump, "Page 0"))).isEqualTo("Text 0.");
  }

  @Test
  void anIndexThatStopsShortIsRefused() throws IOException {
    Files.write(indexOf(dump), bzip2(ranges().get(1).start() + ":5:Page 0\n"));
    assertThatThrownBy(() -> find(dump, "Page 19")).hasMessageContaining("but there are 20");
    assertThatThrownBy(() -> scan(dump)).hasMessageContaining("but there are 20");
  }

  @Test
  void theIndexGivenForTheDumpIsPointedOut() {
    assertThatThrownBy(() -> open(indexOf(dump))).hasMessageContaining("is an index; name the dump beside it");
  }

  @Test
  void aStreamTooLargeToHoldIsStillRead() throws IOException {
    String text = "x".repeat(3 << 20);
    multistream(dump, 3, List.of(page("A", text), page("B", text), page("C", text), page("D", "d")));
    assertThat(titles(dump)).containsExactly("A", "B", "C", "D");
  }

  @Test
  void joinedRangesCanBeReadFromPlainStreams() throws IOException {
    byte[] bytes = Files.readAllBytes(dump);
    SiteInfo site = EntryReader.ofFile(new ByteArrayInputStream(bytes)).site().orElseThrow();
    List<StreamRange> ranges = ranges();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i += 2) {
      StreamRange range = ranges.get(i).join(ranges.get(i + 1));
      EntryReader reader =
          EntryReader.ofRange(new ByteArrayInputStream(bytes, (int) range.start(), bytes.length), range, site);
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        entries.add(entry);
      }
    }
    assertThat(entries).hasSize(20).isEqualTo(scan(dump));
  }

  @Test
  void offsetsBeyondFourGigabytesAreReadAndABadLineIsNamed() throws IOException {
    MultistreamIndex index =
        new MultistreamIndex(new ByteArrayInputStream("26900000000:7:A: b\r\nwords\n".getBytes(UTF_8)));
    assertThat(index.nextLine()).isEqualTo(new MultistreamIndex.Line(26_900_000_000L, "A: b"));
    assertThatThrownBy(index::nextLine).hasMessageContaining("line 2 is not offset:id:title");
  }

  private List<StreamRange> ranges() throws IOException {
    List<StreamRange> ranges = new ArrayList<>();
    try (MultistreamIndex index = new MultistreamIndex(Files.newInputStream(indexOf(dump)))) {
      long size = Files.size(dump);
      for (StreamRange range = index.nextRange(size); range != null; range = index.nextRange(size)) {
        ranges.add(range);
      }
    }
    return ranges;
  }

  /** The header is stream 0. */
  private void corruptStream(int number) throws IOException {
    byte[] bytes = Files.readAllBytes(dump);
    bytes[(int) ranges().get(number).start() + 100] ^= 0x55;
    Files.write(dump, bytes);
  }
}
