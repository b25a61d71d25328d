package org.kbc.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.method.Analyser;
import org.kbc.source.Corpus;
import org.kbc.source.sample.SampleSource;
import org.kbc.store.AnalysisTable;
import org.kbc.store.CacheMode;
import org.kbc.store.Store;
import org.kbc.tree.Settings;
import org.kbc.tree.rank.Ranker;
import org.kbc.tree.rank.Ranking;

/** Analyses are stored once, and the minimum confidence is applied to them as they are read. */
class MinConfidenceTest {
  @TempDir
  private Path cache;
  private final Corpus sample = new SampleSource();
  private final FakeThreshold strict = new FakeThreshold(0.9);
  private final FakeThreshold lenient = new FakeThreshold(0.1);

  @Test
  void anotherThresholdChangesAStoredAnalysisWithoutAnalysing() {
    assertThat(roles(strict)).containsOnlyNulls();
    assertThat(roles(lenient)).containsExactly(Role.PART);
    assertThat(List.of(strict.analysed, lenient.analysed)).containsExactly(1, 0);
  }

  @Test
  void anotherThresholdChangesARankingWithoutAnalysing() {
    try (Store store = Store.open(cache)) {
      AnalysisTable table = store.analysisTable(sample.info(), strict.id());
      new CorpusAnalysis(sample, new EntryAnalyser(strict, Method.ESSENTIAL), table, (name, reason) -> { })
          .run(false, 1, Progress.NONE);
      assertThat(components(table, strict)).isEmpty();
      assertThat(components(table, lenient)).map(Ranking.Component::title).containsExactly("Steel");
    }
    assertThat(lenient.analysed).isZero();
  }

  private List<@Nullable Role> roles(Analyser analyser) {
    try (Store store = Store.open(cache)) {
      Outcome outcome = store.analyses(sample, analyser, CacheMode.NORMAL).of(Title.of("Bicycle"), Scope.FULL);
      return ((Outcome.Analysed) outcome).analysis().links().stream().map(Verdict::role).toList();
    }
  }

  private static List<Ranking.Component> components(AnalysisTable table, Analyser analyser) {
    return new Ranker(StoredGraph.read(table, analyser::decide, Settings.DEFAULT, Progress.NONE), Settings.DEFAULT)
        .rank(1, Progress.NONE).components();
  }

  /** Finds Steel in everything, at even odds. */
  private static final class FakeThreshold implements Analyser {
    private final double minConfidence;
    private int analysed;

    FakeThreshold(double minConfidence) {
      this.minConfidence = minConfidence;
    }

    @Override
    public String id() {
      return "fake";
    }

    @Override
    public Analysis analyse(Article article, Scope scope) {
      analysed++;
      Verdict steel = new Verdict(Title.of("Steel"), "", List.of(), 1, null, 0.5, "", List.of(), 0, Role.PART, null);
      return new Analysis(
          article.title(), 1, "", Kind.INDUSTRIAL, List.of(), true, List.of(decide(steel)), Vocabulary.EMPTY);
    }

    @Override
    public Verdict decide(Verdict stored) {
      return stored.withRole(stored.confidence() >= minConfidence ? stored.likeliestRole() : null, "");
    }
  }
}
