package org.kbc.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;

/** The answers that one growth has had. Only the asking is done on other threads. */
final class Lookups {
  private final Analyses analyses;
  private final int threads;
  private final Progress progress;
  private final Map<Title, Outcome> answers = new HashMap<>();
  private Map<Title, Kind> kinds = Map.of();

  private record Answer(Title title, Outcome outcome) { }

  Lookups(Analyses analyses, int threads, Progress progress) {
    this.analyses = analyses;
    this.threads = threads;
    this.progress = progress;
  }

  @Nullable Outcome answer(Title title) {
    return answers.get(title);
  }

  /** Gives these articles these kinds, in the answers so far and in those to come. */
  void overrideKinds(Map<Title, Kind> byCanonicalTitle) {
    kinds = byCanonicalTitle;
    answers.replaceAll((title, outcome) -> withOverriddenKind(outcome));
  }

  /** Whether the title must be asked for, or asked for again, to cover the scope. */
  boolean lacks(Title title, Scope scope) {
    Outcome outcome = answers.get(title);
    return outcome == null || (outcome instanceof Outcome.Analysed analysed && !analysed.analysis().covers(scope));
  }

  /** Asks for every title, and keeps the answers in the order of the questions. */
  void ask(Map<Title, Scope> questions, String task) {
    Cancellation.check();
    if (questions.isEmpty()) {
      return;
    }
    analyses.expect(questions.keySet());
    int total = questions.size();
    int[] done = {0};
    progress.update(task, 0, total);
    OrderedParallel.map(questions.entrySet().iterator(), Math.min(threads, total),
        question -> new Answer(question.getKey(), slim(corrected(question.getKey(), question.getValue()))),
        (Answer answer) -> {
          keep(answer.title(), answer.outcome());
          progress.update(task, ++done[0], total);
        });
  }

  /** Keeps an answer under the title asked for and, where it adds something, under its canonical title. */
  void keep(Title title, Outcome outcome) {
    if (outcome instanceof Outcome.Analysed analysed) {
      Analysis analysis = analysed.analysis();
      if (!(answers.get(analysis.title()) instanceof Outcome.Analysed known && known.analysis().linksJudged())) {
        answers.put(analysis.title(), new Outcome.Analysed(analysis, ""));
      }
      if (title.equals(analysis.title())) {
        return;
      }
    }
    answers.put(title, outcome);
  }

  private Outcome corrected(Title title, Scope scope) {
    Outcome outcome = withOverriddenKind(analyses.of(title, scope));
    // The analyser goes by the kind that it sees, and may have judged no links where the right kind needs them.
    boolean lacksLinks = outcome instanceof Outcome.Analysed analysed
        && kinds.containsKey(analysed.analysis().title()) && !analysed.analysis().covers(scope);
    return lacksLinks ? withOverriddenKind(analyses.of(title, Scope.FULL)) : outcome;
  }

  private Outcome withOverriddenKind(Outcome outcome) {
    if (!(outcome instanceof Outcome.Analysed analysed)) {
      return outcome;
    }
    Analysis page = analysed.analysis();
    Kind kind = kinds.get(page.title());
    return kind == null ? outcome : new Outcome.Analysed(new Analysis(page.title(), page.revision(), page.url(), kind,
        page.works(), page.linksJudged(), page.links(), page.vocabulary()).withTransclusions(page.transclusions()),
        analysed.fragment());
  }

  /** Drops the rejected links, whose evidence is most of an analysis's bulk. */
  private static Outcome slim(Outcome outcome) {
    if (!(outcome instanceof Outcome.Analysed analysed)
        || analysed.analysis().links().stream().allMatch(link -> link.role() != null)) {
      return outcome;
    }
    Analysis full = analysed.analysis();
    List<Verdict> taken = full.links().stream().filter(link -> link.role() != null).toList();
    Vocabulary acronyms = new Vocabulary(full.vocabulary().acronyms(), Map.of(), 0);
    return new Outcome.Analysed(new Analysis(full.title(), full.revision(), full.url(), full.kind(), full.works(),
        full.linksJudged(), taken, acronyms, full.kindEstimate(), full.transclusions(), full.revisionDate()),
        analysed.fragment());
  }
}
