package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Route;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

class BatchFolderTest {
  /** Left by a run that had Wire, an absent page, a failed fetch and AC/DC behind it. Never regenerate it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/batch/version-1");
  private static final Path VERSION_2 = Path.of("src/test/resources/batch/version-2");

  private final FakeScorer scorer = new FakeScorer();
  @TempDir
  private Path folder;

  @Test
  void aFolderOfVersion1ResumesUnderANewModelAndSaysWhatMadeEachRow() throws IOException {
    Folders.copy(VERSION_1, folder);
    Path wire = folder.resolve("trees/Wire.json");
    Files.writeString(wire, Files.readString(wire).replace("\"warnings\": []", "\"warnings\": [\"beware\"]"));
    scorer.model = "ffff";

    BatchSummary summary = scorer.run(folder, "Wire", "Absent", "Remote control", "AC/DC", "Brick");

    assertThat(scorer.asked).containsExactly("Remote control", "Brick");
    assertThat(Folders.scores(folder)).hasSize(6).containsSubsequence(
        "Wire,Wire,4,1,ok,,0,trees/Wire.json,,,,industrial,1,beware,model 0123abcd with rules not recorded",
        "Absent,,,,missing,no such page,,,,,,,,,model 0123abcd with rules not recorded",
        "Brick,Brick,5,1,ok,,0,trees/Brick.json,5,5,1,industrial,1,,model ffff with rules r1");
    assertThat(summary.mixWarning().orElseThrow())
        .contains("2 by model 0123abcd with rules not recorded; 2 by model ffff with rules r1");
    assertThat(folder.resolve("index.html")).content(UTF_8).contains("the table mixes models or rules");
  }

  @Test
  void aFolderOfVersion2ResumesToTheSameTable() throws IOException {
    Folders.copy(VERSION_2, folder);
    scorer.run(folder, "code,product", "007,Doctor Orl", "008,Absent");

    assertThat(scorer.asked).isEmpty();
    assertThat(Folders.scores(folder)).isEqualTo(Folders.scores(VERSION_2));
  }

  @Test
  void newRulesDoNotStrandAFolderButAreWarnedOfOnceTheyMix() {
    scorer.run(folder, "Wire");
    scorer.rules = "r2";

    assertThat(scorer.run(folder, "Wire", "Absent").mixWarning()).isEmpty();
    assertThat(scorer.run(folder, "Wire", "Brick").mixWarning()).isPresent();
  }

  @Test
  void aNewerVersionIsRefusedByNameAndLeftAlone() throws IOException, SQLException {
    Folders.copy(VERSION_1, folder);
    Path journal = folder.resolve(BatchFolder.JOURNAL);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + journal);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate("PRAGMA user_version = 3");
    }
    byte[] before = Files.readAllBytes(journal);

    assertThatThrownBy(() -> scorer.run(folder, "Wire")).isInstanceOf(BadInputException.class)
        .hasMessageContaining("batch format version 3, and this KBC reads up to 2");
    assertThat(journal).hasBinaryContent(before);
  }

  @Test
  void aDamagedJournalIsNamedAndKept() throws IOException {
    scorer.run(folder, "Wire");
    Path journal = Files.writeString(folder.resolve(BatchFolder.JOURNAL), "scribble ".repeat(200), UTF_8);

    assertThatThrownBy(() -> scorer.run(folder, "Wire")).hasMessageStartingWith(journal + " is damaged");
    assertThat(journal).content(UTF_8).startsWith("scribble");
  }

  @Test
  void someoneElsesFilesAreNotWrittenOver() throws IOException {
    Files.writeString(folder.resolve("index.html"), "mine", UTF_8);

    assertThatThrownBy(() -> scorer.run(folder, "Wire")).hasMessageContaining("already has index.html");
    assertThatThrownBy(() -> scorer.run(folder.resolve("index.html"), "Wire")).hasMessageContaining("is a file");
    assertThat(Folders.contents(folder)).isEqualTo(Map.of("index.html", "mine"));
  }

  static Stream<Arguments> otherSettings() {
    AnalysisSettings same = FakeScorer.SETTINGS.analysis();
    Title wire = Title.of("Wire");
    return Stream.of(
        Arguments.of("`method` essential, not paper", with("analysis", new AnalysisSettings(Method.PAPER, 10, 0.5))),
        Arguments.of("`minFrequency` 10, not 3", with("analysis", new AnalysisSettings(same.method(), 3, 0.5))),
        Arguments.of("`minConfidence` 0.5, not 1", with("analysis", new AnalysisSettings(same.method(), 10, 1))),
        Arguments.of("`depth` 2, not 3", with("depth", 3)),
        Arguments.of("baseline on, not off", with("baseline", false)),
        Arguments.of("`aspects` components, not all", with("allAspects", true)),
        Arguments.of("`maxNodes` 500, not 9", with("maxNodes", 9)),
        Arguments.of("`exclude` (none), not Wire", with("excluded", List.of(wire))),
        Arguments.of("`weight` (none), not Wire=0.5", with("weights", Map.of(wire, 0.5))),
        Arguments.of("shares on, not off", with("shares", false)),
        Arguments.of("corrected shares (none), not Wire > Tin=0.5",
            with("shareOverrides", List.of(new ShareOverride(wire, Title.of("Tin"), 0.5)))),
        Arguments.of("corrected kinds (none), not Wire=natural",
            with("kindOverrides", List.of(new KindOverride(wire, Kind.NATURAL)))),
        Arguments.of("`overrides` (none), not Wire > Tin=none",
            with("overrides", List.of(new EdgeOverride(wire, Title.of("Tin"), null)))));
  }

  @SuppressWarnings("unchecked")
  private static Settings with(String name, Object value) {
    Settings base = FakeScorer.SETTINGS;
    Map<String, Object> change = Map.of(name, value);
    return new Settings((AnalysisSettings) change.getOrDefault("analysis", base.analysis()),
        (int) change.getOrDefault("depth", base.depth()),
        (boolean) change.getOrDefault("baseline", base.baseline()),
        (boolean) change.getOrDefault("allAspects", base.allAspects()),
        (int) change.getOrDefault("maxNodes", base.maxNodes()),
        (List<Title>) change.getOrDefault("excluded", base.excluded()),
        (Map<Title, Double>) change.getOrDefault("weights", base.weights()),
        (List<EdgeOverride>) change.getOrDefault("overrides", base.overrides()),
        (boolean) change.getOrDefault("shares", base.shares()),
        (List<ShareOverride>) change.getOrDefault("shareOverrides", base.shareOverrides()),
        (List<KindOverride>) change.getOrDefault("kindOverrides", base.kindOverrides()));
  }

  @ParameterizedTest
  @MethodSource("otherSettings")
  void otherSettingsAreRefusedByName(String difference, Settings settings) throws IOException {
    scorer.run(folder, "Wire");
    scorer.settings = settings;
    assertRefused(difference);
  }

  @Test
  void aModelOfOnesOwnOrAnotherSourceIsRefused() throws IOException {
    scorer.run(folder, "Wire");
    scorer.model = "ffff";
    scorer.bundledModel = false;
    assertRefused("model 0123abcd, not ffff");
    scorer.sourceId = "elsewhere";
    assertRefused("another source of the same name");
  }

  @Test
  void anotherRouteOrDateIsRefused() throws IOException {
    scorer.run(folder, "Wire");
    scorer.route = Route.HTML;
    assertRefused("`fetch` api, not html");
    scorer.asOf = "2015-01-01T00:00:00Z";
    assertRefused("`asOf` (none), not 2015-01-01");
  }

  @Test
  void theBundledModelDoesNotStandInForOnesOwn() throws IOException {
    scorer.bundledModel = false;
    scorer.run(folder, "Wire");
    scorer.bundledModel = true;
    scorer.model = "ffff";
    assertRefused("model 0123abcd, not ffff");
  }

  private void assertRefused(String difference) throws IOException {
    Map<String, String> before = Folders.contents(folder);
    assertThatThrownBy(() -> scorer.run(folder, "Wire", "Brick"))
        .isInstanceOf(BadInputException.class).hasMessageContaining("holds scores made with " + difference);
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void aFolderWithNoScoreYetStartsAfreshUnderNewSettings() {
    scorer.run(folder, "Absent");
    scorer.sourceId = "the right one";
    scorer.run(folder, "Absent");
    assertThat(scorer.asked).containsExactly("Absent");
  }
}
