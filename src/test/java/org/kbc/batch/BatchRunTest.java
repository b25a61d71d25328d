package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.common.KbcException;
import org.kbc.export.Format;
import org.kbc.export.ImageFormat;

class BatchRunTest {
  private static final String HEADER =
      "input,entity,score,nodes,status,reason,missing,tree,low,high,coverage,kind,revision,warnings,made_by";
  private static final String MADE_BY = "model 0123abcd with rules r1";

  private final FakeScorer scorer = new FakeScorer();
  @TempDir
  private Path folder;

  @Test
  void writesARowPerInputInOrderWithFailuresAndRepeats() {
    BatchSummary summary = scorer.run(folder, "paper clip", "Absent, quite", "Cut glass", "paper clip", "Paper clip");

    String clip = ",Paper clip,10,1,ok,,0,trees/Paper_clip.json,10,10,1,industrial,1,," + MADE_BY;
    assertThat(Folders.scores(folder)).containsExactly(HEADER,
        "paper clip" + clip,
        "\"Absent, quite\",,,,missing,no such page,,,,,,,,," + MADE_BY,
        "Cut glass,Cut glass,9,1,partial,cut at 500 nodes,0,trees/Cut_glass.json,9,9,1,industrial,1,cut at 500 nodes,"
            + MADE_BY,
        "paper clip" + clip,
        "Paper clip" + clip);
    assertThat(summary.rows()).isEqualTo(Map.of(RowStatus.OK, 3, RowStatus.MISSING, 1, RowStatus.PARTIAL, 1));
    assertThat(summary.attempts()).isEqualTo(4);
    assertThat(summary.complete()).isFalse();
  }

  @Test
  void theListsOwnCellsFollowUnchangedAndInertInEveryRowOfData() {
    BatchSummary summary = scorer.run(folder,
        "code,product,=note", "007,Wire,\"two\nlines,  \"\"quoted\"\"\"", "008,,-3.5", ",,", "009,wire,-1+cmd|x");

    assertThat(Folders.column(folder, "code")).containsExactly("007", "008", "009");
    assertThat(Folders.column(folder, "product")).containsExactly("Wire", "", "wire");
    assertThat(Folders.column(folder, "'=note")).containsExactly("two\nlines,  \"quoted\"", "-3.5", "'-1+cmd|x");
    assertThat(Folders.column(folder, "status")).containsExactly("ok", "blank", "ok");
    assertThat(summary.complete()).isTrue();
    assertThat(folder.resolve("index.html")).content(UTF_8).contains("<button>code</button>", "<td>007</td>");
  }

  @Test
  void aColumnOfTheListNeverTakesAnothersName() {
    scorer.run(folder, "entity,score,list_score,note,note", "Wire,1,2,3,4");
    assertThat(Folders.scores(folder).get(0))
        .isEqualTo(HEADER + ",list_entity,list_list_score,list_score,note,list_note");
  }

  @Test
  void warningsShowInTheTableTheIndexAndTheSummaryOfEveryRun() {
    String[] list = {"Doctor Orl", "Wire", "Cut glass", "Doctor Ash"};
    scorer.run(folder, list);
    BatchSummary again = scorer.run(folder, list);

    assertThat(Folders.column(folder, "warnings"))
        .containsExactly("Doctor Orl is no thing", "", "cut at 500 nodes", "Doctor Ash is no thing");
    assertThat(folder.resolve("index.html")).content(UTF_8).contains("Doctor Orl is no thing");
    assertThat(again.warned()).isEqualTo(3);
    assertThat(again.warnings()).containsExactly(new BatchSummary.Warning("Doctor Orl", "Doctor Orl is no thing", 2),
        new BatchSummary.Warning("Cut glass", "cut at 500 nodes", 1));
  }

  @Test
  void theIndexLinksToReports() throws IOException {
    assertThat(scorer.run(folder, List.of(Format.JSON, Format.HTML), "Wire").complete()).isTrue();

    Map<String, String> files = Folders.contents(folder);
    assertThat(files).containsOnlyKeys(
        "index.html", "scores.csv", "scores-chart.svg", "scores-chart.png", "trees/Wire.json", "trees/Wire.html");
    assertThat(files.get("index.html")).contains("href=\"trees/Wire.html\"");
  }

  @Test
  void theChartHasTheHighestScoresOnceEachAndTheIndexCanSaveIt() throws IOException {
    Stream<String> pins = IntStream.range(0, 30).mapToObj(number -> "Pin " + number);
    scorer.run(folder, Stream.concat(pins, Stream.of("Awl", "Doctor Orl", "doctor Orl")).toArray(String[]::new));

    String svg = Files.readString(folder.resolve("scores-chart.svg"));
    assertThat(Jsoup.parse(svg).text()).containsOnlyOnce("Doctor Orl†").doesNotContain("Awl")
        .containsSubsequence("Doctor Orl", "Pin 10", "Pin 0", "The 30 highest scores, from 33 rows.");
    for (String format : List.of("svg", "png")) {
      String link = Jsoup.parse(folder.resolve("index.html")).expectFirst("a[download$=" + format + "]").attr("href");
      assertThat(folder.resolve("scores-chart." + format))
          .hasBinaryContent(Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1)));
    }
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
    assertThat(Folders.scores(folder).get(1)).startsWith("Remote control,,,,failed,timed out,,");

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
    assertThat(Folders.column(folder, "warnings")).containsExactly("", "");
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
    scorer.run(folder, List.of(ImageFormat.SVG), "Wire", "Patchy quilt");

    assertThat(Folders.contents(folder)).containsKeys("trees/Wire.json", "trees/Wire.svg");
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
