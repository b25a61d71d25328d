package org.kbc.learn.train;

import org.kbc.common.BadInputException;
import org.kbc.model.bert.Passage;

/**
 * How the weights are moved.
 *
 * @param learningRate the peak rate of the top layer; lower layers move more slowly
 * @param bfloat16 whether matrix products are in 16 bits, which is much faster on processors that have them
 */
public record Optimisation(double learningRate, int batchTokens, boolean bfloat16, long seed) {
  public Optimisation {
    if (!(learningRate > 0 && learningRate < 1)) {
      throw new BadInputException("`learningRate` must be between 0 and 1, not " + learningRate);
    }
    if (batchTokens < Passage.MAX_TOKENS) {
      throw new BadInputException("`batchTokens` must be " + Passage.MAX_TOKENS + " or more, not " + batchTokens);
    }
  }
}
