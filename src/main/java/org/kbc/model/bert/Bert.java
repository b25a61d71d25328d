package org.kbc.model.bert;

/**
 * A BERT model in memory, as a Hugging Face folder holds it.
 *
 * @param tokenizer the bytes of tokenizer.json
 */
@SuppressWarnings("ArrayRecordComponent")
public record Bert(BertShape shape, Weights weights, byte[] tokenizer) {
  public Bert with(Weights changed) {
    return new Bert(shape, changed, tokenizer);
  }

  /** A tokenizer, which the caller closes. */
  public WordPieces openPieces() {
    return new WordPieces(tokenizer, "the " + ModelFolder.TOKENIZER + " beside " + weights.origin());
  }
}
