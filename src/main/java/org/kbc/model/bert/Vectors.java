package org.kbc.model.bert;

import java.nio.FloatBuffer;
import java.util.Arrays;

/** The little arithmetic that is done outside an engine. */
public final class Vectors {
  private Vectors() { }

  /** The dot product of {@code vector} with as many values of {@code table}, from {@code offset} on. */
  public static float dot(float[] table, int offset, float[] vector) {
    float sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += table[offset + i] * vector[i];
    }
    return sum;
  }

  public static float[] softmax(float[] logits) {
    float largest = logits[argMax(logits)];
    float[] shares = new float[logits.length];
    float total = 0;
    for (int i = 0; i < logits.length; i++) {
      shares[i] = (float) Math.exp(logits[i] - largest);
      total += shares[i];
    }
    for (int i = 0; i < logits.length; i++) {
      shares[i] /= total;
    }
    return shares;
  }

  public static int argMax(float[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }

  public static float[] concat(float[]... parts) {
    FloatBuffer all = FloatBuffer.allocate(Arrays.stream(parts).mapToInt(part -> part.length).sum());
    for (float[] part : parts) {
      all.put(part);
    }
    return all.array();
  }
}
