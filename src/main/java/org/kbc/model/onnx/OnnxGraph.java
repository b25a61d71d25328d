package org.kbc.model.onnx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.kbc.model.bert.Safetensors;
import org.kbc.model.bert.Tensor;

/** Builds an ONNX model node by node. The field numbers are those of onnx.proto. */
final class OnnxGraph {
  static final int FLOAT = 1;
  static final int INT32 = 6;

  private static final int UINT8 = 2;
  private static final int INT8 = 3;
  private static final int INT64 = 7;
  private static final String FUSED_OPERATORS = "com.microsoft";
  private static final int IR_VERSION = 8;
  private static final int OPERATOR_SET = 17;

  private final Proto graph = new Proto().add(2, "bert");
  private int values;

  void input(String name, int type) {
    graph.add(11, valueInfo(name, type));
  }

  void output(String name) {
    graph.add(12, valueInfo(name, FLOAT));
  }

  String scalar(float value) {
    return constant(FLOAT, Safetensors.bytesOf(new float[] {value}));
  }

  String unsignedByte(int value) {
    return constant(UINT8, new byte[] {(byte) value});
  }

  String signedZero() {
    return constant(INT8, new byte[1]);
  }

  /** A list of axes or sizes. To {@code Reshape}, -1 stands for whatever is left. */
  String longs(long... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(values);
    return constant(INT64, bytes.array(), values.length);
  }

  String constant(float[] vector) {
    return constant(FLOAT, Safetensors.bytesOf(vector), vector.length);
  }

  /** A matrix's bytes as products take them: a row for each input. */
  String transposedBytes(Tensor.Quantised matrix) {
    int rows = matrix.shape().get(0);
    int columns = matrix.shape().get(1);
    byte[] bytes = matrix.bytes();
    byte[] transposed = new byte[bytes.length];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        transposed[column * rows + row] = bytes[row * columns + column];
      }
    }
    return constant(INT8, transposed, columns, rows);
  }

  private String constant(int type, byte[] data, int... shape) {
    String name = nextName();
    Proto tensor = new Proto().add(2, type).add(8, name).add(9, data);
    Arrays.stream(shape).forEach(size -> tensor.add(1, size));
    graph.add(5, tensor);
    return name;
  }

  /** Adds one of ONNX's own operators, and returns the name of its result. An empty input is one left out. */
  String standard(String operator, List<String> inputs, Proto... attributes) {
    return node("", operator, inputs, attributes);
  }

  /** As {@link #standard}, for one of ONNX Runtime's fused operators. */
  String fused(String operator, List<String> inputs, Proto... attributes) {
    return node(FUSED_OPERATORS, operator, inputs, attributes);
  }

  static Proto floatAttribute(String name, float value) {
    return new Proto().add(1, name).addFloat(2, value).add(20, 1);
  }

  static Proto intAttribute(String name, int value) {
    return new Proto().add(1, name).add(3, value).add(20, 2);
  }

  /** A list of one. */
  static Proto intsAttribute(String name, int value) {
    return new Proto().add(1, name).add(8, value).add(20, 7);
  }

  byte[] model() {
    return new Proto().add(1, IR_VERSION).add(7, graph)
        .add(8, new Proto().add(1, "").add(2, OPERATOR_SET))
        .add(8, new Proto().add(1, FUSED_OPERATORS).add(2, 1))
        .bytes();
  }

  private String node(String domain, String operator, List<String> inputs, Proto... attributes) {
    String result = nextName();
    Proto node = new Proto().add(2, result).add(4, operator).add(7, domain);
    inputs.forEach(input -> node.add(1, input));
    Arrays.stream(attributes).forEach(attribute -> node.add(5, attribute));
    graph.add(1, node);
    return result;
  }

  private String nextName() {
    return "v" + values++;
  }

  private static Proto valueInfo(String name, int type) {
    return new Proto().add(1, name).add(2, new Proto().add(1, new Proto().add(1, type)));
  }
}
