package org.kbc.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.common.KbcException;

class RescoreTest {
  private static final String[] LIST = {"Wire", "Absent", "Brick", "Nail"};

  private final FakeScorer scorer = new FakeScorer();
  @TempDir
  private Path folder;
  private String firstTable;

  @BeforeEach
  void scoreAndThenChangeTheSource() throws IOException {
    scorer.run(folder, LIST);
    firstTable = Files.readString(folder.resolve("scores.csv"));
    scorer.sourceId = "another";
    scorer.model = "ffff";
    scorer.rescore = true;
  }

  @Test
  void givesWhatANewFolderWouldHoldAndThePreviousTable(@TempDir Path fresh) throws IOException {
    assertThat(scorer.run(folder, LIST).mixWarning()).isEmpty();
    scorer.run(fresh, LIST);

    Map<String, String> files = Folders.contents(folder);
    assertThat(files.remove("scores-previous-1.csv")).isEqualTo(firstTable);
    assertThat(files).isEqualTo(Folders.contents(fresh));
  }

  @Test
  void eachDifferentTableIsKeptOnce() throws IOException {
    for (int round = 0; round < 3; round++) {
      assertThat(scorer.run(folder, LIST).attempts()).isEqualTo(LIST.length);
    }

    assertThat(folder.resolve("scores-previous-1.csv")).hasContent(firstTable);
    assertThat(folder.resolve("scores-previous-2.csv")).hasSameTextualContentAs(folder.resolve("scores.csv"));
    assertThat(folder.resolve("scores-previous-3.csv")).doesNotExist();
  }

  @Test
  void afterAStopTheSameCommandCarriesOn() {
    scorer.beforeScoring = input -> {
      if (input.equals("Brick")) {
        throw new KbcException("the disk is full");
      }
    };
    assertThatThrownBy(() -> scorer.run(folder, LIST)).hasMessage("the disk is full");

    scorer.beforeScoring = input -> { };
    scorer.run(folder, LIST);

    assertThat(scorer.asked).containsExactly("Brick", "Nail");
    assertThat(folder.resolve("scores-previous-1.csv")).hasContent(firstTable);
    assertThat(folder.resolve("scores-previous-2.csv")).doesNotExist();
  }

  @Test
  void aTableThatWasDeletedIsKeptFromTheJournal() throws IOException {
    Files.delete(folder.resolve("scores.csv"));
    scorer.run(folder, LIST);
    assertThat(folder.resolve("scores-previous-1.csv")).hasContent(firstTable);
  }
}
