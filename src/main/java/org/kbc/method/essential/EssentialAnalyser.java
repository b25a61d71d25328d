package org.kbc.method.essential;

import java.util.List;
import org.kbc.article.Article;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.KindEstimate;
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
    return "essential/" + RulesVersion.CURRENT + " model=" + classifier.modelId() + " engine=" + classifier.engine();
  }

  @Override
  public Analysis analyse(Article article, Scope scope) {
    KindEstimate kinds = classifier.kind(article);
    boolean judged = scope.judgesLinksOf(kinds.likeliest());
    List<Verdict> verdicts = judged ? classifier.links(article).stream().map(this::verdict).toList() : List.of();
    return new Analysis(article.title(), article.revision(), article.url(), kinds.likeliest(),
        DistinctWorks.of(article), judged, verdicts, judged ? Vocabulary.of(article) : Vocabulary.EMPTY, kinds);
  }

  @Override
  public Verdict decide(Verdict stored) {
    Role likeliest = stored.likeliestRole();
    if (likeliest == null) {
      return stored.withRole(null, "screened out: unlike anything that has a role");
    }
    return stored.confidence() >= minConfidence
        ? stored.withRole(likeliest, "reads as " + likeliest.label())
        : stored.withRole(null,
            "its likeliest role, " + likeliest.label() + ", is under the minimum confidence of " + minConfidence);
  }

  private Verdict verdict(LinkReading link) {
    return decide(new Verdict(link.target(), link.fragment(), link.phrases(), link.frequency(), null,
        link.confidence(), "", link.evidence(), link.alternatives(), link.role(), link.share()));
  }
}
