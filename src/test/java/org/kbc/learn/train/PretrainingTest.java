package org.kbc.learn.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.common.Progress;
import org.kbc.html.HtmlReader;
import org.kbc.model.TinyBert;
import org.kbc.model.bert.Marker;
import org.kbc.model.bert.PassageBatch;
import org.kbc.model.bert.WordPieces;

class PretrainingTest {
  private static final Optimisation OPTIMISATION = new Optimisation(3e-3, 400, false, 1);

  @TempDir
  private Path folder;
  private final StatementPool pool = new StatementPool();

  @BeforeEach
  void mine() {
    TinyBert.THINGS.forEach(thing -> Statement.in(HtmlReader.read(TinyBert.page(thing), null)).forEach(pool::add));
  }

  @Test
  void pairsStatementsByLinkTargetWithANearMissThatSharesOneEntity() {
    assertThat(pool.triples(new Random(1))).isNotEmpty().allSatisfy(triple -> {
      Statement.Entities pair = triple.anchor().entities();
      Statement.Entities miss = triple.nearMiss().entities();
      assertThat(triple.match().entities()).isEqualTo(pair);
      assertThat(triple.match().sentence()).isNotEqualTo(triple.anchor().sentence());
      assertThat(Stream.of(pair.first(), pair.second(), miss.first(), miss.second()).distinct()).hasSize(3);
    });
  }

  @Test
  void blanksMostNamesButNotAll() {
    try (WordPieces pieces = TinyBert.bert().openPieces()) {
      PassageBatch batch = BlanksStep.of(pool.triples(new Random(1)), pieces, new Random(1)).batch();
      long blanks = batch.passages().stream().flatMapToInt(passage -> Arrays.stream(passage.tokens()))
          .filter(token -> token == Marker.BLANK.token()).count();
      assertThat(blanks / (2.0 * batch.size())).isBetween(0.5, 0.9);
    }
  }

  @Test
  void anInterruptedRunResumesToTheSameWeights() {
    Pretraining pretraining = new Pretraining(pool, 220);
    pretraining.run(TinyBert.bert(), trainer("whole", Progress.NONE));
    assertThatThrownBy(() -> pretraining.run(TinyBert.bert(), trainer("broken", (task, done, total) -> {
      if (done == 210) {
        throw new CancellationException();
      }
    }))).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> new Pretraining(pool, 221).run(TinyBert.bert(), trainer("broken", Progress.NONE)))
        .hasMessageContaining("of a run with other data or settings");

    List<Long> steps = new ArrayList<>();
    pretraining.run(TinyBert.bert(), trainer("broken", (task, done, total) -> steps.add(done)));
    assertThat(steps).startsWith(201L);
    assertThat(folder.resolve("broken/model.safetensors"))
        .hasSameBinaryContentAs(folder.resolve("whole/model.safetensors"));
    assertThat(folder.resolve("broken/checkpoint.safetensors")).doesNotExist();
  }

  private Trainer trainer(String name, Progress progress) {
    return new Trainer(OPTIMISATION, folder.resolve(name), progress, line -> { });
  }
}
