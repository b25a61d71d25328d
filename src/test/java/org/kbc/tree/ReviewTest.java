package org.kbc.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.tree.FakeWiki.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.export.ReviewFile;

class ReviewTest {
  private final FakeWiki wiki = new FakeWiki()
      .page("Oven", 10, part("Heater", ShareLabel.ALWAYS), part("Panel", 0.5, 0, 0, 0.5),
          part("=Alloy", ShareLabel.ALWAYS), part("Door", 0.5, 0, 0, 0.5))
      .page("Heater", 40).page("Panel", 20, part("Chip", 0.8, 0, 0, 0.2)).page("Chip", 100)
      .page("=Alloy", new KindEstimate(0.25, 0.75, 0, 0), 80)
      .page("Clock", 0, part("Panel", ShareLabel.ALWAYS));

  @TempDir
  Path folder;

  private static List<String> questions(Result... results) {
    return Review.of(List.of(results)).stream()
        .map(judgement -> judgement.subject() + " " + judgement.edge().from() + ">" + judgement.edge().to()).toList();
  }

  @Test
  void ranksByTheChangeToBeExpectedAndLeavesOutWhatCanMoveNothing() {
    Result oven = wiki.run().grow("Oven");

    assertThat(questions(oven))
        .containsExactly("SHARE Oven>Panel", "KIND Oven>=Alloy", "SHARE Panel>Chip", "SHARE Oven>Heater");
    assertThat(Review.of(List.of(oven)).get(0).stakes()).containsExactly(new Judgement.Stake("Oven", 100, 50, 150, 50));
  }

  @Test
  void aJudgementThatSeveralTreesRestOnIsAskedOnceAndRanksHigher() {
    Result clock = wiki.run().grow("Clock");
    Result oven = wiki.run().grow("Oven");

    assertThat(questions(oven, clock, clock)).startsWith("SHARE Oven>Panel", "SHARE Panel>Chip", "KIND Oven>=Alloy")
        .doesNotHaveDuplicates();
  }

  @Test
  void whatWasAnsweredIsNotAskedAgainButStaysInTheFile() throws IOException {
    Result oven = wiki.run().share("Oven", "Panel", 0.1).kind("=Alloy", Kind.NATURAL).override("Oven", "Heater", null)
        .grow("Oven");

    assertThat(questions(oven)).containsExactly("SHARE Panel>Chip");
    Settings settings = oven.settings();
    assertThat(read(new ReviewFile(List.of(oven), 9).csv())).isEqualTo(
        new OverridesFile.Overrides(settings.overrides(), settings.shareOverrides(), settings.kindOverrides()));
  }

  @Test
  void theFileIsInertAndOverridesNothingUntilItIsFilledIn() throws IOException {
    String csv = new ReviewFile(List.of(wiki.run().grow("Oven")), 2).csv();

    assertThat(csv).hasLineCount(3).contains("Oven scores 100: 50 if never, 150 if always", "It has Panel.",
        "180 or more if it is industrial", "\nOven,'=Alloy,,,,");
    assertThat(read(csv)).isEqualTo(new OverridesFile.Overrides(List.of(), List.of(), List.of()));
    assertThat(read(csv.replace("Alloy,,,,", "Alloy,,,industrial,")).kinds()).singleElement()
        .extracting(kind -> kind.title().text()).isEqualTo("=Alloy");
  }

  private OverridesFile.Overrides read(String csv) throws IOException {
    return OverridesFile.read(Files.writeString(folder.resolve("review.csv"), csv, UTF_8));
  }
}
