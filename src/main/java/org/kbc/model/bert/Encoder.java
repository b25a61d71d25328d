package org.kbc.model.bert;

/** BERT's layers, run by some engine. Implementations are thread-safe. */
public interface Encoder extends AutoCloseable {
  /** Turns a batch's {@link Embeddings} into its final hidden states, in the same layout. */
  float[] encode(Batch batch, float[] embedded);

  @Override
  void close();
}
