package org.kbc.model.bert;

import java.util.Arrays;
import java.util.List;

/** A dense array in row-major order. The arrays are shared, not copied, and never written to. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Tensor {
  List<Integer> shape();

  float[] floats();

  /** A tensor in full precision. */
  record Full(List<Integer> shape, float[] floats) implements Tensor { }

  /** A matrix in eight bits: a value is its byte times its row's scale. */
  record Quantised(List<Integer> shape, byte[] bytes, float[] scales) implements Tensor {
    @Override
    public float[] floats() {
      int columns = shape.get(1);
      float[] values = new float[bytes.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = bytes[i] * scales[i / columns];
      }
      return values;
    }
  }

  static Tensor of(float[] values, int... shape) {
    return new Full(Arrays.stream(shape).boxed().toList(), values);
  }

  /** This matrix in eight bits. */
  default Quantised quantised() {
    if (this instanceof Quantised already) {
      return already;
    }
    float[] values = floats();
    int columns = shape().get(1);
    byte[] bytes = new byte[values.length];
    float[] scales = new float[shape().get(0)];
    for (int row = 0; row < scales.length; row++) {
      float largest = Float.MIN_NORMAL * Byte.MAX_VALUE;
      for (int i = row * columns; i < (row + 1) * columns; i++) {
        largest = Math.max(largest, Math.abs(values[i]));
      }
      scales[row] = largest / Byte.MAX_VALUE;
      for (int i = row * columns; i < (row + 1) * columns; i++) {
        bytes[i] = (byte) Math.round(values[i] / scales[row]);
      }
    }
    return new Quantised(shape(), bytes, scales);
  }
}
