package org.kbc.model.bert;

import org.kbc.common.BadInputException;

/** BERT's input tables. Looking a token up is cheap, so it is done here for every engine. */
public final class Embeddings {
  public static final String WORDS = "embeddings.word_embeddings.weight";
  public static final String POSITIONS = "embeddings.position_embeddings.weight";
  public static final String SEGMENTS = "embeddings.token_type_embeddings.weight";
  public static final String MARKERS = "kbc.markers";

  private final int width;
  private final Tensor.Quantised words;
  private final float[] positions;
  private final float[] segments;
  private final float[] markers;

  /** Reads the tables, with {@code markers} as the rows of the {@link Marker}s. */
  public Embeddings(BertShape shape, Weights weights, float[] markers) {
    width = shape.width();
    words = weights.get(WORDS, shape.vocabulary(), width).quantised();
    positions = weights.get(POSITIONS, shape.positions(), width).floats();
    segments = weights.get(SEGMENTS, shape.segments(), width).floats();
    this.markers = markers.clone();
  }

  public int width() {
    return width;
  }

  /** The encoder's input: for each passage and position, a vector that is zero in the padding. */
  public float[] of(PassageBatch batch) {
    int length = batch.length();
    float[] vectors = new float[batch.size() * length * width];
    for (int row = 0; row < batch.size(); row++) {
      int[] tokens = batch.passages().get(row).tokens();
      for (int position = 0; position < tokens.length; position++) {
        int offset = (row * length + position) * width;
        for (int i = 0; i < width; i++) {
          vectors[offset + i] = positions[position * width + i] + segments[i];
        }
        addToken(tokens[position], vectors, offset);
      }
    }
    return vectors;
  }

  /** The direction of the tokens' mean vector: a rough meaning that costs no pass through the encoder. */
  public float[] direction(int[] tokens) {
    float[] sum = new float[width];
    for (int token : tokens) {
      addToken(token, sum, 0);
    }
    float norm = (float) Math.sqrt(Vectors.dot(sum, 0, sum)) + 1e-6f;
    for (int i = 0; i < width; i++) {
      sum[i] /= norm;
    }
    return sum;
  }

  private void addToken(int token, float[] vectors, int offset) {
    if (token < 0) {
      for (int i = 0; i < width; i++) {
        vectors[offset + i] += markers[Marker.rowOf(token) * width + i];
      }
      return;
    }
    if (token >= words.scales().length) {
      throw new BadInputException("the model's tokenizer.json has more words than its config.json allows");
    }
    byte[] table = words.bytes();
    float scale = words.scales()[token];
    for (int i = 0; i < width; i++) {
      vectors[offset + i] += table[token * width + i] * scale;
    }
  }
}
