package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.kbc.common.BadInputException;
import org.kbc.method.essential.Candidate;
import org.kbc.method.essential.Logistic;
import org.kbc.method.essential.Screen;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.WordPieces;

/** Fits the {@link Screen} to the articles whose roles are labelled. */
final class ScreenFit {
  /** The part of the links that matter in training which the screen lets through. */
  private static final double RECALL = 0.997;
  private static final double PULL = 10;

  private ScreenFit() { }

  static Screen of(List<LabelledText> texts, WordPieces pieces, Embeddings embeddings, Random random) {
    List<LogisticFit.Case> cases = new ArrayList<>();
    for (LabelledText text : texts) {
      Iterator<float[]> features = Screen.features(text.prose(), pieces, embeddings).iterator();
      for (Candidate candidate : text.prose().candidates()) {
        LogisticFit.Case each = new LogisticFit.Case(features.next(), text.matters(candidate.target()));
        if (each.positive() || text.knowsRoleOf(candidate.target())) {
          cases.add(each);
        }
      }
    }
    Logistic fitted = LogisticFit.of(cases, new float[Screen.featureCount(embeddings.width()) + 1], PULL, random);
    double[] logits = cases.stream().filter(LogisticFit.Case::positive)
        .mapToDouble(each -> fitted.logit(each.features())).sorted().toArray();
    if (logits.length == 0) {
      throw new BadInputException("no link of the labelled articles has a role; are the labels of this source?");
    }
    return new Screen(fitted.shifted(-Math.nextDown((float) logits[(int) (logits.length * (1 - RECALL))])));
  }
}
