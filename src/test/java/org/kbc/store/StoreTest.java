package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.component.Outcome;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.MockWiki;

class StoreTest {
  private static final SourceInfo DUMP = new SourceInfo("dump:1", "candles.xml", true, false);
  private static final Title CANDLE = Title.of("Candle");
  private static final LiveSettings NO_DELAY = new LiveSettings("", Duration.ZERO);

  @TempDir
  private Path cache;

  static IntStream everyFormat() {
    return IntStream.rangeClosed(1, Schema.VERSION);
  }

  @ParameterizedTest
  @MethodSource("everyFormat")
  void aCacheOfEachFormatStillOpens(int format) throws IOException, SQLException {
    restore(format);
    try (Store store = Store.open(cache);
        PageSource wiki = CachedWikis.open(store, "https://wiki.example", NO_DELAY, CacheMode.OFFLINE)) {
      Page page = new Page(CANDLE, 7, "https://wiki.example/wiki/Candle", Page.Markup.HTML, "<p>A candle burns.</p>");
      assertThat(wiki.find(Title.of("Taper"))).isEqualTo(new Lookup.Found(page, "Tapers"));
      assertThat(wiki.find(Title.of("Candel"))).isEqualTo(new Lookup.Missing());
      assertThat(wiki.suggest(Title.of("Candel"))).containsExactly(CANDLE, Title.of("Candela"));
      assertThat(store.rememberedContact()).contains("me@example.org");

      AnalysisTable table = store.analysisTable(DUMP, "example");
      assertThat(table.outcome(CANDLE, AnalysisTable.Version.of(page)))
          .contains(new Outcome.Analysed(Examples.analysis(CANDLE, 7, true), ""));
      assertThat(table.recall(Title.of("Light"))).contains(new Outcome.Ambiguous(Title.of("Light"), List.of(CANDLE)));
      assertThat(table.recall(Title.of("Huge"))).contains(new Outcome.Unreadable("too large"));
      List<Title> accepted = new ArrayList<>();
      table.forEachSummary(summary -> summary.links().forEach(link -> accepted.add(link.target())));
      assertThat(accepted).containsExactly(Examples.WICK.target());

      table.putAll(rows(0, 1), List.of());
      assertThat(store.holdings()).containsExactly(
          new Holdings("candles.xml", 0, 0, 0, 4), new Holdings("https://wiki.example", 1, 1, 1, 0));
    }
  }

  @Test
  void theScansOfFormat2CarryOn() throws IOException, SQLException {
    restore(2);
    try (Store store = Store.open(cache); Scan scan = store.analysisTable(DUMP, "half-way").scan("one part", false)) {
      assertThat(scan.entriesDone()).isEqualTo(1200);
      assertThat(store.analysisTable(DUMP, "half-way").isWhole()).isFalse();
      assertThat(store.analysisTable(DUMP, "finished").isWhole()).isTrue();
    }
  }

  @Test
  void aNewerFormatIsRefusedByName() throws IOException, SQLException {
    Store.open(cache).close();
    execute("PRAGMA user_version = 99");

    assertRefusedUntouched(() -> Store.open(cache), "format version 99", "upgrade KBC");
  }

  @Test
  void anotherProgramsDatabaseIsLeftAlone() throws IOException, SQLException {
    execute("CREATE TABLE recipes (name TEXT)");

    assertRefusedUntouched(() -> Store.open(cache), "not a KBC cache");
  }

  @Test
  void aFileOfRubbishIsNamedAndKept() throws IOException {
    Files.writeString(file(), "rubbish ".repeat(999), UTF_8);

    assertRefusedUntouched(() -> Store.open(cache), "is damaged", "move or delete");
  }

  @Test
  void aTruncatedFileIsNamedAndKept() throws IOException {
    fill();
    byte[] whole = Files.readAllBytes(file());
    Files.write(file(), Arrays.copyOf(whole, whole.length / 2));

    assertRefusedUntouched(this::readAll, "is damaged", "move or delete");
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "UPDATE analyses SET outcome = substr(outcome, 1, length(outcome) - 4) || x'00000000'",
      "UPDATE analyses SET outcome = x''", "UPDATE analyses SET kind = 'ODD'", "DROP TABLE redirects"})
  void damageInsideIsNamedAndKept(String damage) throws IOException, SQLException {
    fill();
    execute(damage);

    assertRefusedUntouched(this::readAll, "is damaged", "move or delete");
  }

  @Test
  void aFullDiskIsNamedAndLosesOnlyTheWriteUnderWay() {
    Database database = Database.open(file());
    try (Store store = new Store(new CacheFolder(cache), database, Clock.systemUTC())) {
      AnalysisTable table = store.analysisTable(DUMP, "example");
      table.putAll(rows(0, 10), List.of());
      database.run(sql -> sql.number("PRAGMA max_page_count = 1"));

      assertThatThrownBy(() -> table.putAll(rows(10, 200), List.of())).isInstanceOf(KbcException.class)
          .hasMessageContainingAll("disk is full", file().toString(), "`cache`");
      assertThat(store.holdings()).containsExactly(new Holdings("candles.xml", 0, 0, 0, 10));

      database.run(sql -> sql.number("PRAGMA max_page_count = 100000"));
      table.putAll(rows(10, 200), List.of());
    }
    assertThat(readAll()).hasSize(200);
  }

  @Test
  void aFullDiskStopsAFetchWhichCarriesOnOnceThereIsRoom() {
    List<String> titles = IntStream.range(0, 100).mapToObj(i -> "Page " + i).toList();
    try (MockWiki server = new MockWiki()) {
      titles.forEach(server::articles);
      Database database = Database.open(file());
      try (Store store = new Store(new CacheFolder(cache), database, Clock.systemUTC());
          PageSource wiki = CachedWikis.open(store, server.url(), NO_DELAY, CacheMode.NORMAL)) {
        database.run(sql -> sql.number("PRAGMA max_page_count = 1"));
        assertThatThrownBy(() -> titles.forEach(title -> wiki.find(Title.of(title))))
            .isInstanceOf(KbcException.class).hasMessageContainingAll("disk is full", file().toString());
      }
      try (Store store = Store.open(cache);
          PageSource wiki = CachedWikis.open(store, server.url(), NO_DELAY, CacheMode.NORMAL)) {
        assertThat(titles).allSatisfy(title ->
            assertThat(((Lookup.Found) wiki.find(Title.of(title))).page().text()).isEqualTo(MockWiki.html(title)));
      }
      assertThat(server.hits()).as("only the page in hand is fetched twice").hasSize(titles.size() + 1);
    }
  }

  @Test
  void aWriteWaitsForAnotherProgramsTransaction() throws SQLException, InterruptedException {
    try (Store store = Store.open(cache); Connection other = connect(); Statement statement = other.createStatement()) {
      statement.executeUpdate("BEGIN IMMEDIATE");
      CompletableFuture<Void> write = CompletableFuture.runAsync(() -> store.rememberContact("me@example.org"));
      Thread.sleep(400);
      assertThat(write).isNotDone();

      statement.executeUpdate("COMMIT");
      write.join();
      assertThat(store.rememberedContact()).contains("me@example.org");
    }
  }

  @Test
  void clearingGivesTheSpaceBackAndKeepsTheContact() throws IOException {
    fill();
    long full = Files.size(file());
    try (Store store = Store.open(cache)) {
      assertThat(store.rememberedContact()).isEmpty();
      store.rememberContact(" me@example.org ");
      store.clear();

      assertThat(store.holdings()).isEmpty();
      assertThat(store.rememberedContact()).contains("me@example.org");
      assertThat(Files.size(file())).isLessThan(full / 2);
    }
  }

  @Test
  void theFolderMayHaveAnyName() {
    Path odd = cache.resolve(System.getProperty("os.name").startsWith("Windows") ? "a b#%41" : "a b?mode=memory#%41");
    Store.open(odd).close();

    assertThat(new CacheFolder(odd).database()).isNotEmptyFile();
  }

  @Test
  void aFileWhereTheFolderShouldBeIsBadInput() throws IOException {
    Path file = Files.createFile(cache.resolve("notes"));

    assertThatThrownBy(() -> Store.open(file))
        .isInstanceOf(BadInputException.class).hasMessageContainingAll(file.toString(), "a file is in the way");
  }

  @ParameterizedTest
  @CsvSource({
      "Linux, /checkout/cache, XDG_CACHE_HOME, /xdg, /checkout/cache",
      "Linux, '', XDG_CACHE_HOME, /xdg, /xdg/kbc",
      "Linux, '', XDG_CACHE_HOME, relative, /home/me/.cache/kbc",
      "Mac OS X, '', OTHER, '', /home/me/Library/Caches/kbc",
      "Windows 11, '', LOCALAPPDATA, /local, /local/kbc"})
  void theDefaultFolderIsTheLaunchersOrThePlatforms(String os, String set, String variable, String value, Path folder) {
    Map<String, String> properties = Map.of("os.name", os, "user.home", "/home/me", "kbc.cache", set);

    assertThat(CacheLocation.of(properties::get, Map.of(variable, value)::get)).isEqualTo(folder);
  }

  private void assertRefusedUntouched(ThrowingCallable use, String... words) throws IOException {
    byte[] before = Files.readAllBytes(file());
    assertThatThrownBy(use).isInstanceOf(KbcException.class).hasMessageContainingAll(words)
        .hasMessageContainingAll(file().toString(), "`cache`");
    assertThat(file()).hasBinaryContent(before);
  }

  private Path file() {
    return new CacheFolder(cache).database();
  }

  private void fill() {
    try (Store store = Store.open(cache)) {
      store.analysisTable(DUMP, "example").putAll(rows(0, 300), List.of());
    }
  }

  private List<Outcome> readAll() {
    try (Store store = Store.open(cache)) {
      AnalysisTable table = store.analysisTable(DUMP, "example");
      List<Title> titles = new ArrayList<>();
      table.forEachSummary(summary -> titles.add(summary.title()));
      return titles.stream().map(title -> table.recall(title).orElseThrow()).toList();
    }
  }

  private static List<AnalysisTable.Row> rows(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> Title.of("Thing " + i)).map(title ->
        new AnalysisTable.Row(title, new AnalysisTable.Version(1, 1),
            new Outcome.Analysed(Examples.analysis(title, 1, true), "")))
        .toList();
  }

  private void restore(int format) throws IOException, SQLException {
    try (InputStream dump = StoreTest.class.getResourceAsStream("/store/format-" + format + ".sql")) {
      assertThat(dump).as("a frozen cache of format %d", format).isNotNull();
      execute(new String(dump.readAllBytes(), UTF_8));
    }
  }

  private void execute(String statements) throws SQLException {
    try (Connection connection = connect(); Statement statement = connection.createStatement()) {
      statement.executeUpdate(statements);
    }
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file());
  }
}
