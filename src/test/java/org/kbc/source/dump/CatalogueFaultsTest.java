package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.text;
import static org.kbc.source.dump.TestDumps.xml;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

@Timeout(120)
class CatalogueFaultsTest {
  private static final int PAGES = 300;

  @TempDir static Path dumps;
  private static Path large;
  private static Path small;

  @TempDir Path cache;

  /** The large one is noise, which does not shrink, so that its import takes several commits. */
  @BeforeAll
  static void writeDumps() throws IOException {
    Random random = new Random(7);
    List<String> pages = new ArrayList<>();
    for (int i = 0; i < PAGES; i++) {
      byte[] noise = new byte[16_000];
      random.nextBytes(noise);
      pages.add(page("Page " + i, Base64.getEncoder().encodeToString(noise)));
    }
    large = Files.writeString(dumps.resolve("large.xml"), xml(pages), UTF_8);
    small = Files.writeString(dumps.resolve("small.xml"), xml(page("Mill", "Grinds.")), UTF_8);
  }

  @Test
  void anImportKilledAtRandomMomentsKeepsItsCommitsAndEndsAsAnUnbrokenOne() throws Exception {
    Random random = new Random();
    for (double fraction : new double[] {0.1, 0.6}) {
      Process process = start(List.of(), fraction);
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("paused");
      process.getOutputStream().close();
      Thread.sleep(random.nextInt(40));
      process.destroyForcibly().waitFor();
    }
    assertThat(number("SELECT count(*) FROM entries")).isPositive();
    assertEveryPageIsImportedOnce();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskIsNamedAndTheImportCarriesOnAfterwards() throws Exception {
    // 3 MB, in the blocks of 512 bytes that POSIX prescribes.
    Process process = start(List.of("sh", "-c", "ulimit -f 6144; exec \"$@\"", "sh"), 2);
    assertThat(process.inputReader(UTF_8).readLine()).contains(catalogue().toString(), "the disk is full");
    process.waitFor();
    assertThat(number("SELECT count(*) FROM entries")).isBetween(1L, PAGES - 1L);
    assertEveryPageIsImportedOnce();
  }

  @Test
  void aSecondProcessWaitsForTheFirstAndBothFinish() throws Exception {
    Process first = start(List.of(), 0.5);
    try {
      BufferedReader output = first.inputReader(UTF_8);
      assertThat(output.readLine()).isEqualTo("paused");
      Set<String> tasks = new HashSet<>();
      Progress releaseFirst = (task, done, total) -> {
        if (tasks.add(task)) {
          new PrintWriter(first.getOutputStream(), true, UTF_8).println();
        }
      };
      try (Dump second = Dumps.open(large, cache, releaseFirst)) {
        assertThat(second.find(Title.of("Page 0"))).isInstanceOf(Lookup.Found.class);
      }
      assertThat(tasks).containsExactly("Waiting for another import of this dump");
      assertThat(output.readLine()).isEqualTo("Found");
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertEveryPageIsImportedOnce();
  }

  @Test
  void aCancelledImportCarriesOnAtTheNextLookUp() throws Exception {
    AtomicBoolean cancel = new AtomicBoolean(true);
    Progress cancelHalfWay = (task, done, total) -> {
      if (done > total / 2 && cancel.getAndSet(false)) {
        Thread.currentThread().interrupt();
      }
    };
    try (Dump dump = Dumps.open(large, cache, cancelHalfWay)) {
      assertThatThrownBy(() -> dump.find(Title.of("Page 0"))).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(dump.find(Title.of("Page 0"))).isInstanceOf(Lookup.Found.class);
    }
    assertEveryPageIsImportedOnce();
  }

  @Test
  void aNewerFormatIsRefusedByName() throws Exception {
    findMill();
    execute("PRAGMA user_version = 3");
    assertThatThrownBy(this::findMill).hasMessageContainingAll(catalogue().toString(), "format version 3", "Upgrade");
  }

  @Test
  void aDamagedCatalogueIsNamedWithTheWayOutAndLeftAlone() throws Exception {
    findMill();
    execute("UPDATE entries SET body = substr(body, 1, 20)");
    assertThatThrownBy(this::findMill).hasMessageContaining(catalogue() + " is damaged. Delete that file");

    Files.writeString(catalogue(), "Not a database at all.".repeat(99), UTF_8);
    assertThatThrownBy(this::findMill).hasMessageContaining(catalogue() + " is damaged. Delete that file");
    assertThat(catalogue()).content(UTF_8).startsWith("Not a database");
  }

  /** Frozen: a later format must still read or migrate this. Its text differs from the dump's to prove its use. */
  @Test
  void aCatalogueOfFormatOneIsRead() throws Exception {
    findMill();
    Files.write(catalogue(), new byte[0]);
    execute("""
        CREATE TABLE parts (number INTEGER PRIMARY KEY, entries INTEGER NOT NULL, finished INTEGER NOT NULL);
        CREATE TABLE entries (title TEXT NOT NULL COLLATE NOCASE, part INTEGER NOT NULL, stream INTEGER NOT NULL,
            revision INTEGER NOT NULL, body BLOB);
        INSERT INTO parts VALUES (0, 1, 1);
        INSERT INTO entries VALUES ('Mill', 0, 0, 70, x'780163608082e092fca2d4143d000b2502a0');
        CREATE INDEX entries_by_title ON entries (title);
        PRAGMA application_id = 1262633828;
        PRAGMA user_version = 1;""");
    assertThat(findMill()).isEqualTo("Stored.");
  }

  @Test
  void anUnfinishedCatalogueOfFormatOneIsCarriedOn() throws Exception {
    Path dump = Files.writeString(
        dumps.resolve("talk.xml"), xml(page("Mill", "Grinds."), page("Talk:Mill", 1, "", "Why?")), UTF_8);
    try (Dump source = Dumps.open(dump, cache, Progress.NONE)) {
      source.find(Title.of("Mill"));
    }
    execute("""
        DROP INDEX entries_by_title;
        DELETE FROM entries;
        INSERT INTO entries VALUES ('Mill', 0, 0, 70, x'780163608082e092fca2d4143d000b2502a0');
        REPLACE INTO parts VALUES (0, 1, 0);
        PRAGMA user_version = 1;""");
    try (Dump source = Dumps.open(dump, cache, Progress.NONE)) {
      assertThat(text(source.find(Title.of("Mill")))).isEqualTo("Stored.");
      assertThat(number("PRAGMA user_version")).isEqualTo(2);
      assertThat(text(source.find(Title.of("Talk:Mill")))).isEqualTo("Why?");
    }
  }

  private String findMill() {
    try (Dump dump = Dumps.open(small, cache, Progress.NONE)) {
      return text(dump.find(Title.of("Mill")));
    }
  }

  private void assertEveryPageIsImportedOnce() throws Exception {
    try (Dump dump = Dumps.open(large, cache, Progress.NONE)) {
      for (Entry entry : TestDumps.scan(large)) {
        Page page = ((Entry.Content) entry).page();
        assertThat(dump.find(page.title())).isEqualTo(new Lookup.Found(page, ""));
      }
    }
    assertThat(number("SELECT count(*) FROM entries")).isEqualTo(PAGES);
  }

  private Process start(List<String> wrapper, double pauseAt) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1", "-XX:ActiveProcessorCount=2", "-Djava.io.tmpdir=" + dumps,
        "-cp", System.getProperty("java.class.path"), ImportProcess.class.getName(),
        large.toString(), cache.toString(), "Page 0", String.valueOf(pauseAt)));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private Path catalogue() throws IOException {
    try (Stream<Path> files = Files.list(cache.resolve("dumps"))) {
      return files.filter(file -> file.toString().endsWith(".sqlite")).findFirst().orElseThrow();
    }
  }

  private long number(String sql) throws IOException, SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + catalogue());
        ResultSet row = database.createStatement().executeQuery(sql)) {
      row.next();
      return row.getLong(1);
    }
  }

  private void execute(String sql) throws IOException, SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + catalogue());
        Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
  }
}
