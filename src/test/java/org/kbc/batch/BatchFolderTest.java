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
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

class BatchFolderTest {
  /** Left by a run that had Wire, an absent page, a failed fetch and AC/DC behind it. Never regenerate it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/batch/version-1");

  private final FakeScorer scorer = new FakeScorer();
  @TempDir
  private Path folder;

  @Test
  void aFolderOfVersion1Resumes() throws IOException {
    Folders.copy(VERSION_1, folder);

    scorer.run(folder, "Wire", "Absent", "Remote control", "AC/DC", "Brick");

    assertThat(scorer.asked).containsExactly("Remote control", "Brick");
    assertThat(Folders.scores(folder)).hasSize(6).containsSubsequence(
        "Wire,Wire,4,1,ok,,0,trees/Wire.json",
        "Absent,,,,missing,no such page,,",
        "Remote control,Remote control,14,1,ok,,0,trees/Remote_control.json");
  }

  @Test
  void aNewerVersionIsRefusedByNameAndLeftAlone() throws IOException, SQLException {
    Folders.copy(VERSION_1, folder);
    Path journal = folder.resolve(BatchFolder.JOURNAL);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + journal);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate("PRAGMA user_version = 2");
    }
    byte[] before = Files.readAllBytes(journal);

    assertThatThrownBy(() -> scorer.run(folder, "Wire")).isInstanceOf(BadInputException.class)
        .hasMessageContaining("batch format version 2, and this KBC reads up to 1");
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
        Arguments.of("--method essential, not paper", with("analysis", new AnalysisSettings(Method.PAPER, 10, 0.5))),
        Arguments.of("--min-frequency 10, not 3", with("analysis", new AnalysisSettings(same.method(), 3, 0.5))),
        Arguments.of("--min-confidence 0.5, not 1", with("analysis", new AnalysisSettings(same.method(), 10, 1))),
        Arguments.of("--depth 2, not 3", with("depth", 3)),
        Arguments.of("baseline on, not off", with("baseline", false)),
        Arguments.of("--aspects components, not all", with("allAspects", true)),
        Arguments.of("--max-nodes 500, not 9", with("maxNodes", 9)),
        Arguments.of("--exclude (none), not Wire", with("excluded", List.of(wire))),
        Arguments.of("--weight (none), not Wire=0.5", with("weights", Map.of(wire, 0.5))),
        Arguments.of("--overrides (none), not Wire > Tin=none",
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
        (List<EdgeOverride>) change.getOrDefault("overrides", base.overrides()));
  }

  @ParameterizedTest
  @MethodSource("otherSettings")
  void otherSettingsAreRefusedByName(String difference, Settings settings) throws IOException {
    scorer.run(folder, "Wire");
    scorer.settings = settings;
    assertRefused(difference);
  }

  @Test
  void anotherModelOrSourceIsRefused() throws IOException {
    scorer.run(folder, "Wire");
    scorer.provenance = new Provenance("test", "fake", true, "ffff", "onnx");
    assertRefused("model 0123abcd, not ffff");
    scorer.sourceId = "elsewhere";
    assertRefused("another source of the same name");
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
