package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.index.NDIndex;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Dropout by a random window on one long mask. PyTorch's own draws every number anew, a tenth of training time. */
final class Dropout implements UnaryOperator<NDArray> {
  private static final float RATE = 0.1f;

  private final NDArray mask;
  private final Random windows = new Random();

  /** Serves arrays of up to {@code largest} values. */
  Dropout(NDManager manager, int largest, long seed) {
    Random random = new Random(seed);
    float[] factors = new float[2 * largest];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = random.nextFloat() < RATE ? 0 : 1 / (1 - RATE);
    }
    mask = manager.create(factors);
  }

  /** Makes the coming windows depend on the step alone, so that a resumed run equals an unbroken one. */
  void beginStep(int step) {
    windows.setSeed(step);
  }

  @Override
  public NDArray apply(NDArray input) {
    int start = windows.nextInt(Math.toIntExact(mask.size() - input.size() + 1));
    return input.mul(mask.get(input.getManager(), new NDIndex("{}:{}", start, start + input.size()))
        .reshape(input.getShape()));
  }
}
