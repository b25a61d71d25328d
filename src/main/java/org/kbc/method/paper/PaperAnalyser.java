package org.kbc.method.paper;

import java.util.List;
import org.kbc.article.Article;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.RulesVersion;
import org.kbc.method.works.PaperWorks;
import org.kbc.phrase.PhraseGroups;
import org.kbc.phrase.Prose;

/** Method {@code paper}: a link is a part if it is mentioned often and its sentences vote so. */
public final class PaperAnalyser implements Analyser {
  private final Classifier classifier;
  private final int minFrequency;

  public PaperAnalyser(Classifier classifier, AnalysisSettings settings) {
    this.classifier = classifier;
    this.minFrequency = settings.minFrequency();
  }

  @Override
  public String id() {
    return "paper/" + RulesVersion.CURRENT + " min-frequency=" + minFrequency
        + " model=" + classifier.modelId() + " engine=" + classifier.engine();
  }

  @Override
  public Analysis analyse(Article article, Scope scope) {
    KindEstimate kinds = classifier.kind(article);
    Kind kind = kinds.likeliest();
    boolean judged = scope.judgesLinksOf(kind);
    Vocabulary vocabulary = Vocabulary.EMPTY;
    List<Verdict> links = List.of();
    if (judged) {
      Prose prose = Prose.of(article);
      vocabulary = Vocabulary.of(prose);
      links = new PaperLinks(prose, new PhraseGroups(vocabulary.acronyms()), minFrequency).judge(classifier);
    }
    return new Analysis(article.title(), article.revision(), article.url(), kind, PaperWorks.of(article), judged,
        links, vocabulary, kinds);
  }
}
