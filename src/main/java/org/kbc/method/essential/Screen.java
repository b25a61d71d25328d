package org.kbc.method.essential;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Vectors;
import org.kbc.model.bert.WordPieces;

/**
 * Turns away hopeless candidates, such as people and places, before the encoder sees them. It looks only at word
 * vectors, so it costs next to nothing.
 */
public record Screen(Logistic regression) {
  public static final String TENSOR = "kbc.screen";

  private static final int VECTORS = 4;
  private static final int SCALARS = 4;
  /** Brings unit vectors to the scale of the other features. */
  private static final float VECTOR_SCALE = 4;

  public static Screen read(Bert bert) {
    return new Screen(Logistic.read(bert.weights(), TENSOR, featureCount(bert.shape().width())));
  }

  public static int featureCount(int width) {
    return VECTORS * width + SCALARS;
  }

  /** The features of each of the article's candidates. */
  public static List<float[]> features(LinkedText prose, WordPieces pieces, Embeddings embeddings) {
    float[] title = embeddings.direction(pieces.of(prose.title().text()));
    Map<Integer, float[]> sentences = new HashMap<>();
    return prose.candidates().stream().map(candidate -> {
      LinkedText.Line line = prose.lines().get(candidate.firstLink().line());
      float[] target = embeddings.direction(pieces.of(candidate.target().text()));
      String name = Candidates.bareName(candidate.target());
      float[] lastWord = embeddings.direction(pieces.of(name.substring(name.lastIndexOf(' ') + 1)));
      float[] sentence = sentences.computeIfAbsent(candidate.firstLink().line(),
          index -> embeddings.direction(pieces.of(line.setting() + " " + line.text())));
      float[] vectors = Vectors.concat(target, lastWord, sentence, title);
      for (int i = 0; i < vectors.length; i++) {
        vectors[i] *= VECTOR_SCALE;
      }
      return Vectors.concat(vectors, new float[] {
          Vectors.dot(title, 0, target),
          candidate.isCapitalised() ? 1 : 0,
          name.chars().skip(1).anyMatch(Character::isUpperCase) ? 1 : 0,
          (float) Math.log(candidate.mentions().size())});
    }).toList();
  }

  /** The candidates worth reading, in order, each with its margin above the cut. */
  public Map<Candidate, Float> hopefuls(LinkedText prose, WordPieces pieces, Embeddings embeddings) {
    List<float[]> features = features(prose, pieces, embeddings);
    Map<Candidate, Float> hopefuls = new LinkedHashMap<>();
    for (int i = 0; i < features.size(); i++) {
      float margin = regression.logit(features.get(i));
      if (margin >= 0) {
        hopefuls.put(prose.candidates().get(i), margin);
      }
    }
    return hopefuls;
  }
}
