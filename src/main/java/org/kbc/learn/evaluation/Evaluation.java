package org.kbc.learn.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.kbc.common.Progress;
import org.kbc.component.Scope;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;

/** Runs the product's own classifier and analysers over labelled data. */
public record Evaluation(Classifier classifier, Progress progress) {
  private static final int SENTENCES_AT_ONCE = 500;

  /** SemEval macro-F1, from 0 to 1. */
  public double relations(List<LabelledSentence> sentences) {
    List<String> predicted = new ArrayList<>();
    for (int from = 0; from < sentences.size(); from += SENTENCES_AT_ONCE) {
      progress.update("Relations", from, sentences.size());
      predicted.addAll(classifier.relations(
          sentences.stream().skip(from).limit(SENTENCES_AT_ONCE).map(LabelledSentence::marked).toList()));
    }
    return RelationScore.macroF1(sentences.stream().map(LabelledSentence::relation).toList(), predicted);
  }

  public RoleScore roles(Analyser analyser, List<RoleLabels> labelled, LabelledArticles articles) {
    RoleScore score = new RoleScore(List.of(), List.of());
    for (int i = 0; i < labelled.size(); i++) {
      progress.update("Roles", i, labelled.size());
      RoleLabels labels = labelled.get(i);
      score = score.plus(RoleScore.of(labels, analyser.analyse(articles.get(labels.title()), Scope.FULL).links()));
    }
    return score;
  }

  /** The share of articles whose kind is right. */
  public double kinds(List<KindLabel> labelled, LabelledArticles articles) {
    return labelled.stream().filter(label -> classifier.kind(label.article(articles)).likeliest() == label.kind())
        .count() / (double) labelled.size();
  }
}
