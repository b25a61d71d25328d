package org.kbc.method.essential;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.RulesVersion;
import org.kbc.method.works.DistinctWorks;

/** Analyses an article by method {@code essential}. */
public final class EssentialAnalyser implements Analyser {
  private final Classifier classifier;
  private final double minConfidence;

  public EssentialAnalyser(Classifier classifier, AnalysisSettings settings) {
    this.classifier = classifier;
    this.minConfidence = settings.minConfidence();
  }

  @Override
  public String id() {
    return "essential/" + RulesVersion.CURRENT + " min-confidence=" + minConfidence
        + " model=" + classifier.modelId() + " engine=" + classifier.engine();
  }

  @Override
  public Analysis analyse(Article article, Scope scope) {
    Kind kind = Kind.valueOf(classifier.kind(article).toUpperCase(Locale.ROOT));
    boolean judged = scope.judgesLinksOf(kind);
    List<Verdict> verdicts = judged ? verdicts(article) : List.of();
    return new Analysis(article.title(), article.revision(), article.url(), kind, DistinctWorks.of(article), judged,
        verdicts, judged ? Vocabulary.of(article) : Vocabulary.EMPTY);
  }

  private List<Verdict> verdicts(Article article) {
    return Alternatives.mark(article, classifier.roles(article, minConfidence).stream().map(this::verdict).toList());
  }

  private Verdict verdict(LinkReading reading) {
    String likeliest = reading.role();
    // Rounded before it is compared, so that the figure shown is the one that decided.
    double confidence = Math.round(reading.confidence() * 100) / 100.0;
    Role role =
        likeliest != null && confidence >= minConfidence ? Role.valueOf(likeliest.toUpperCase(Locale.ROOT)) : null;
    List<Evidence> evidence =
        reading.evidence().stream().map(each -> new Evidence(each.sentence(), each.role())).toList();
    return new Verdict(reading.target(), reading.fragment(), reading.phrases(), reading.frequency(), role, confidence,
        reason(likeliest, role != null), evidence, 0);
  }

  private String reason(@Nullable String likeliest, boolean taken) {
    if (likeliest == null) {
      return "screened out: unlike anything that has a role";
    }
    return taken ? "reads as " + likeliest
        : "its likeliest role, " + likeliest + ", is under the minimum confidence of " + minConfidence;
  }
}
