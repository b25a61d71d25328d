package org.kbc.model.bert;

import java.util.Optional;

/** BERT's layers, run by some engine. Implementations are thread-safe. */
public interface Encoder extends AutoCloseable {
  /** A way to {@link Encoder#encode}, which lasts until its encoder is closed. */
  @FunctionalInterface
  interface Arithmetic {
    float[] encode(PassageBatch batch, float[] embedded);
  }

  /**
   * Turns a batch's {@link Embeddings} into its final hidden states, in the same layout. An engine may leave out all
   * but those of {@link PassageBatch#viewedTokens}.
   */
  float[] encode(PassageBatch batch, float[] embedded);

  /** A slower way that is all but exact, if {@link #encode} rounds coarsely. */
  default Optional<Arithmetic> finer() {
    return Optional.empty();
  }

  @Override
  void close();
}
