package org.kbc.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Vocabulary;
import org.kbc.source.sample.SampleSource;
import org.kbc.tree.Settings;

class KbcScorerTest {
  private static InputScorer.Attempt score(String input, Analyses analyses) {
    return scorer(analyses, FakeScorer.SETTINGS).score(input);
  }

  private static InputScorer scorer(Analyses analyses, Settings settings) {
    SampleSource source = new SampleSource();
    return new KbcScorer(analyses, source, source::suggest, settings, FakeScorer.PROVENANCE);
  }

  private static void assertUnscored(InputScorer.Attempt attempt, RowStatus status, String reason) {
    assertThat(attempt).isInstanceOfSatisfying(InputScorer.Unscored.class, unscored -> {
      assertThat(unscored.status()).isEqualTo(status);
      assertThat(unscored.reason()).contains(reason);
    });
  }

  @Test
  void eachFaultOfAnEntityHasItsStatusAndReason() {
    Analyses missing = (title, scope) -> new Outcome.Missing();
    assertUnscored(score("a<b", missing), RowStatus.INVALID, "a<b");
    assertUnscored(score("Toastr", missing), RowStatus.MISSING, "\"Toaster\"");
    assertUnscored(score("Spring", (title, scope) -> new Outcome.Ambiguous(title, List.of(Title.of("Coil spring")))),
        RowStatus.AMBIGUOUS, "Coil spring");
    assertUnscored(score("Wire", (title, scope) -> new Outcome.Unreadable("too big")), RowStatus.UNREADABLE, "too big");
    assertUnscored(score("Wire", (title, scope) -> new Outcome.Failed("timed out")), RowStatus.FAILED, "timed out");
  }

  @Test
  void aRowIsTriedAgainIfTheTitleOfAControlCouldNotBeFetched() {
    Title root = Title.of("Laptop");
    Settings excluding = new Settings(
        FakeScorer.SETTINGS.analysis(), 2, true, false, 500, List.of(Title.of("RAM")), Map.of(), List.of());
    Analysis analysis = new Analysis(root, 1, "", Kind.INDUSTRIAL, List.of(), true, List.of(), Vocabulary.EMPTY);
    Analyses analyses =
        (title, scope) -> title.equals(root) ? new Outcome.Analysed(analysis, "") : new Outcome.Failed("timed out");

    InputScorer.Attempt attempt = scorer(analyses, excluding).score("Laptop");
    JournalEntry entry = JournalEntry.scored("Laptop", ((InputScorer.Scored) attempt).result());

    assertThat(entry.status()).isEqualTo(RowStatus.PARTIAL);
    assertThat(entry.retry()).isTrue();
  }

  @Test
  void aBugCostsOneRow() {
    assertUnscored(score("Wire", (title, scope) -> {
      throw new IndexOutOfBoundsException(7);
    }), RowStatus.FAILED, "internal error");
  }

  @Test
  void aFaultThatEveryEntityWouldMeetStopsTheBatch() {
    assertThatThrownBy(() -> score("Wire", (title, scope) -> {
      throw new BadInputException("give --contact");
    })).hasMessage("give --contact");
  }
}
