package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.xml;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus.Entry;

class CatalogueImportTest {
  @TempDir Path parts;
  @TempDir Path cache;
  private final Notices notices = new Notices();

  /** Each part has its own text for one title and revision. The last is the largest, and so the first to start. */
  @BeforeEach
  void writeParts() throws IOException {
    write("1.xml", xml(page("Mill", "First."), page("A", "a")));
    write("2.xml", xml(page("Mill", "Second."), page("B", "bb")));
    write("3.xml", xml(page("Mill", "Third."), page("C", "cccccccc")));
  }

  @Test
  void partsAreReadOnSeveralThreadsAndProgressRisesToTheWhole() {
    Set<Thread> readers = new HashSet<>();
    List<Double> fractions = new ArrayList<>();
    try (Catalogue catalogue = open(3, (task, done, total) -> {
      readers.add(Thread.currentThread());
      fractions.add((double) done / total);
    })) {
      assertThat(catalogue.titlesAround(Title.of("A"))).hasSize(6);
    }
    assertThat(readers).hasSize(3);
    assertThat(fractions).isSorted().endsWith(1.0);
  }

  @Test
  void ofEqualRevisionsTheLastPartCountsWhicheverWasImportedLast() {
    try (Catalogue catalogue = open(1, Progress.NONE)) {
      Entry mill = ((Catalogue.Location.Imported) catalogue.locate(Title.of("Mill"))).entry();
      assertThat(((Entry.Content) mill).page().text()).isEqualTo("Third.");
    }
  }

  @Test
  void theCostIsStatedBeforeTheWorkAndOnlyOnce() {
    open(2, notices).close();
    open(2, notices).close();
    assertThat(notices.messagesBeforeWork).isEqualTo(1);
    assertThat(notices.messages).singleElement().asString()
        .contains("from mill (3 of 3 parts, 2 at a time): expect about 1 second and up to 1 MB of disk");
  }

  @Test
  void aDamagedPartIsNamedAndOnlyItIsReadAgain() throws IOException {
    write("1.xml", TestDumps.HEADER + page("A", "a") + "<page>");
    assertThatThrownBy(() -> open(3, Progress.NONE))
        .hasMessageContaining("1.xml is truncated or corrupt (1 page read)");
    write("1.xml", xml(page("A", "a")));
    try (Catalogue catalogue = open(3, notices)) {
      assertThat(catalogue.titlesAround(Title.of("A"))).map(Title::text).containsExactly("A", "B", "C", "Mill", "Mill");
    }
    assertThat(notices.messages).singleElement().asString().contains("1 of 3 parts");
  }

  @Test
  void tooLittleFreeSpaceIsPointedOut() throws SQLException {
    try (Connection database = emptyTables()) {
      contents(1, notices).into(database, 0);
    }
    assertThat(notices.messages).last().asString().contains("warning:", "is free on the cache's disk");
  }

  @Test
  void afterAFailedWriteNoOtherPartCommitsItsRows() throws SQLException {
    try (Connection database = emptyTables()) {
      CatalogueWriter writer = new CatalogueWriter(database);
      CatalogueWriter.PartState done = new CatalogueWriter.PartState(1, true);
      List<CatalogueRow> rows = List.of(CatalogueRow.inStream("A", 1), CatalogueRow.inStream("Rejected", 1));
      assertThatThrownBy(() -> writer.append(0, rows, done)).hasMessageContaining("CHECK");
      assertThatThrownBy(() -> writer.append(1, List.of(), done)).hasMessageContaining("CHECK");
    }
  }

  @Test
  void theExpectedTimeFallsWithThreadsDownToThatOfTheLargestPart() throws IOException {
    for (String name : List.of("1.xml", "2.xml", "3.xml")) {
      try (RandomAccessFile file = new RandomAccessFile(parts.resolve(name).toFile(), "rw")) {
        file.setLength(10_000_000);
      }
    }
    List<Part> all = Part.allOf(parts);
    ImportEstimate one = ImportEstimate.of(all.subList(0, 1), 1);
    assertThat(one.time()).isPositive();
    assertThat(ImportEstimate.of(all, 1)).isEqualTo(new ImportEstimate(one.time().multipliedBy(3), 3 * one.bytes()));
    assertThat(ImportEstimate.of(all, 8)).isEqualTo(new ImportEstimate(one.time(), 3 * one.bytes()));
  }

  @Test
  void estimatesAreGivenInFittingUnits() {
    assertThat(new ImportEstimate(Duration.ofMinutes(150), 43_210_000_000L).inWords())
        .isEqualTo("about 2.5 hours and up to 43.2 GB of disk");
    assertThat(new ImportEstimate(Duration.ofSeconds(170), 25_400_000).inWords())
        .isEqualTo("about 3 minutes and up to 25 MB of disk");
  }

  private Catalogue open(int threads, Progress progress) {
    return new CatalogueFile(cache.resolve("mill.sqlite"), Progress.NONE).open(contents(threads, progress));
  }

  private CatalogueImport contents(int threads, Progress progress) {
    return new CatalogueImport("mill", Part.allOf(parts), new PageSelection.ForScoring(), threads, progress);
  }

  private static Connection emptyTables() throws SQLException {
    Connection database = DriverManager.getConnection("jdbc:sqlite::memory:");
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate("CREATE TABLE parts (number PRIMARY KEY, entries, finished);"
          + "CREATE TABLE entries (title CHECK (title <> 'Rejected'), part, stream, revision, body)");
    }
    database.setAutoCommit(false);
    return database;
  }

  private void write(String name, String xml) throws IOException {
    Files.writeString(parts.resolve(name), xml, UTF_8);
  }
}
