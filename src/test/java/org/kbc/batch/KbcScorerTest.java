package org.kbc.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.Kbc;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.component.Vocabulary;
import org.kbc.tree.Grower;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

class KbcScorerTest {
  @TempDir
  private Path cache;

  private InputScorer.Attempt score(String input, Kbc.Builder builder) {
    try (Kbc kbc = builder.cache(cache).method(Method.PAPER).build()) {
      return new KbcScorer(kbc, true).score(input);
    }
  }

  private static void assertUnscored(InputScorer.Attempt attempt, RowStatus status, String reason) {
    assertThat(attempt).isInstanceOfSatisfying(InputScorer.Unscored.class, unscored -> {
      assertThat(unscored.status()).isEqualTo(status);
      assertThat(unscored.reason()).contains(reason);
    });
  }

  @Test
  void eachFaultOfAnEntityHasItsStatusAndReason(@TempDir Path pages) throws IOException {
    Kbc.Builder sample = Kbc.builder().source(Kbc.SAMPLE);
    assertUnscored(score("a<b", sample), RowStatus.INVALID, "a<b");
    assertUnscored(score("Toastr", sample), RowStatus.MISSING, "\"Toaster\"");
    assertUnscored(score("Spring", sample), RowStatus.AMBIGUOUS, "Spring (device)");
    assertUnscored(score("Wire", Kbc.builder().source("http://127.0.0.1:1").offline(true)), RowStatus.FAILED, "cache");
    Files.write(pages.resolve("Wire.html.gz"), new byte[] {0x1f, (byte) 0x8b, 8});
    assertUnscored(score("Wire", Kbc.builder().source(pages.toString())), RowStatus.UNREADABLE, "Wire.html.gz");
  }

  @Test
  void aRowIsTriedAgainIfTheTitleOfAControlCouldNotBeFetched() {
    Title root = Title.of("Laptop");
    Settings excluding = new Settings(
        FakeScorer.SETTINGS.analysis(), 2, true, false, 500, List.of(Title.of("RAM")), Map.of(), List.of());
    Outcome.Analysed laptop = new Outcome.Analysed(
        new Analysis(root, 1, "", Kind.INDUSTRIAL, List.of(), true, List.of(), Vocabulary.EMPTY), "");
    Analyses analyses = (title, scope) -> title.equals(root) ? laptop : new Outcome.Failed("timed out");
    Result result = new Grower(analyses, excluding, FakeScorer.PROVENANCE, 1).grow(laptop, Progress.NONE);

    JournalEntry entry = JournalEntry.scored("Laptop", result, "Laptop", "");

    assertThat(entry.status()).isEqualTo(RowStatus.PARTIAL);
    assertThat(entry.retry()).isTrue();
  }

  @Test
  void aBugCostsOneRow() {
    assertUnscored(KbcScorer.attempt("Wire", title -> {
      throw new IndexOutOfBoundsException(7);
    }), RowStatus.FAILED, "internal error");
  }

  @Test
  void aFaultThatEveryEntityWouldMeetStopsTheBatch() {
    assertThatThrownBy(() -> KbcScorer.attempt("Wire", title -> {
      throw new BadInputException("a contact is needed");
    })).hasMessage("a contact is needed");
  }
}
