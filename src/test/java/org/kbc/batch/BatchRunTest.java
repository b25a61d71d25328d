package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.common.KbcException;
import org.kbc.export.Format;

class BatchRunTest {
  private static final String HEADER = "input,entity,score,nodes,status,reason,missing,tree";

  private final FakeScorer scorer = new FakeScorer();
  @TempDir
  private Path folder;

  @Test
  void writesARowPerInputInOrderWithFailuresAndRepeats() {
    BatchSummary summary = scorer.run(folder, "paper clip", "Absent, quite", "Cut glass", "paper clip", "Paper clip");

    assertThat(Folders.scores(folder)).containsExactly(HEADER,
        "paper clip,Paper clip,10,1,ok,,0,trees/Paper_clip.json",
        "\"Absent, quite\",,,,missing,no such page,,",
        "Cut glass,Cut glass,9,1,partial,cut at 500 nodes,0,trees/Cut_glass.json",
        "paper clip,Paper clip,10,1,ok,,0,trees/Paper_clip.json",
        "Paper clip,Paper clip,10,1,ok,,0,trees/Paper_clip.json");
    assertThat(summary)
        .isEqualTo(new BatchSummary(Map.of(RowStatus.OK, 3, RowStatus.MISSING, 1, RowStatus.PARTIAL, 1), 4, 0));
    assertThat(summary.complete()).isFalse();
  }

  @Test
  void theIndexLinksToReports() throws IOException {
    assertThat(scorer.run(folder, List.of(Format.JSON, Format.HTML), "Wire").complete()).isTrue();

    Map<String, String> files = Folders.contents(folder);
    assertThat(files).containsOnlyKeys("index.html", "scores.csv", "trees/Wire.json", "trees/Wire.html");
    assertThat(files.get("index.html")).contains("href=\"trees/Wire.html\"");
  }

  @Test
  void aFormulaStaysText() {
    scorer.run(folder, "=1+1");
    assertThat(Folders.scores(folder).get(1)).startsWith("'=1+1,'=1+1,4,");
  }

  @Test
  void aRowIsThereBeforeTheNextIsBegun() {
    List<Integer> lines = new ArrayList<>();
    scorer.beforeScoring = input -> lines.add(Folders.scores(folder).size());
    scorer.run(folder, "Wire", "Brick", "Nail");
    assertThat(lines).containsExactly(1, 2, 3);
  }

  @Test
  void theNextRunRetriesOnlyWhatMayPass(@TempDir Path unbroken) throws IOException {
    String[] list = {"Remote control", "Absent", "Patchy quilt", "Cut glass", "Wire"};
    scorer.online = false;
    assertThat(scorer.run(folder, list).retriable()).isEqualTo(2);
    assertThat(Folders.scores(folder)).contains("Remote control,,,,failed,timed out,,");

    scorer.online = true;
    scorer.beforeScoring = input -> assertThat(Folders.scores(folder)).as("no row goes meanwhile").hasSize(6);
    assertThat(scorer.run(folder, list).retriable()).isZero();

    assertThat(scorer.asked).containsExactly("Remote control", "Patchy quilt");
    new FakeScorer().run(unbroken, list);
    assertThat(Folders.contents(folder)).isEqualTo(Folders.contents(unbroken));
  }

  @Test
  void spellingsOfOneEntityAgreeWithItsTree() {
    scorer.beforeScoring = input -> scorer.online = input.startsWith("p");
    assertThat(scorer.run(folder, "Patchy quilt", "patchy quilt").rows()).isEqualTo(Map.of(RowStatus.OK, 2));
  }

  @Test
  void aChangedListScoresOnlyWhatIsNew() {
    scorer.run(folder, "Wire", "Absent", "Brick");
    scorer.run(folder, "Brick", "Nail", "Wire");

    assertThat(scorer.asked).containsExactly("Nail");
    assertThat(Folders.scores(folder)).map(row -> row.split(",")[0]).containsExactly("input", "Brick", "Nail", "Wire");
  }

  @Test
  void editedAndDeletedFilesAreMadeAgain() throws IOException {
    scorer.run(folder, "Wire", "Brick");
    Map<String, String> before = Folders.contents(folder);
    Files.writeString(folder.resolve("scores.csv"), "input;score\r\nWire;99", UTF_8);
    Files.delete(folder.resolve("trees/Brick.json"));
    Files.writeString(folder.resolve("trees/.kbc-1.tmp"), "half a tree", UTF_8);

    scorer.run(folder, "Wire", "Brick");

    assertThat(scorer.asked).containsExactly("Brick");
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void aFurtherFormatIsAddedAndTheOldOneKeptTrue() throws IOException {
    scorer.online = false;
    scorer.run(folder, "Wire", "Patchy quilt");
    scorer.online = true;
    scorer.run(folder, List.of(Format.DOT), "Wire", "Patchy quilt");

    assertThat(Folders.contents(folder)).containsKeys("trees/Wire.json", "trees/Wire.dot");
    assertThat(Folders.contents(folder).get("trees/Patchy_quilt.json")).doesNotContain("a fetch failed");
  }

  @Test
  void aFaultThatStopsTheRunLosesNothing() {
    scorer.beforeScoring = input -> {
      if (input.equals("Brick")) {
        throw new KbcException("the model is damaged");
      }
    };
    assertThatThrownBy(() -> scorer.run(folder, "Wire", "Brick")).hasMessage("the model is damaged");

    assertThat(new FakeScorer().run(folder, "Wire", "Brick").attempts()).isEqualTo(1);
  }
}
