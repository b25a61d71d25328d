package org.kbc.model.bert;

/** BERT's layers, run by some engine. Implementations are thread-safe. */
public interface Encoder extends AutoCloseable {
  /**
   * Turns a batch's {@link Embeddings} into its final hidden states, in the same layout. An engine may leave out all
   * but those of {@link PassageBatch#viewedTokens}.
   */
  float[] encode(PassageBatch batch, float[] embedded);

  @Override
  void close();
}
