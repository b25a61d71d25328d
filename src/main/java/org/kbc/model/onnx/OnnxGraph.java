package org.kbc.model.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.AttributeProto.AttributeType;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.kbc.model.bert.Safetensors;
import org.kbc.model.bert.Tensor;

/** Builds an ONNX model node by node. */
final class OnnxGraph {
  static final DataType FLOAT = DataType.FLOAT;
  static final DataType INT32 = DataType.INT32;

  private static final String FUSED_OPERATORS = "com.microsoft";
  private static final int IR_VERSION = 8;
  private static final int OPERATOR_SET = 17;

  private final GraphProto.Builder graph = GraphProto.newBuilder().setName("bert");
  private int values;

  void input(String name, DataType type) {
    graph.addInput(valueInfo(name, type));
  }

  void output(String name) {
    graph.addOutput(valueInfo(name, FLOAT));
  }

  String scalar(float value) {
    return constant(FLOAT, Safetensors.bytesOf(new float[] {value}));
  }

  String unsignedByte(int value) {
    return constant(DataType.UINT8, new byte[] {(byte) value});
  }

  String signedZero() {
    return constant(DataType.INT8, new byte[1]);
  }

  /** A list of axes or sizes. To {@code Reshape}, -1 stands for whatever is left. */
  String longs(long... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(values);
    return constant(DataType.INT64, bytes.array(), values.length);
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
    return constant(DataType.INT8, transposed, columns, rows);
  }

  private String constant(DataType type, byte[] data, int... shape) {
    String name = nextName();
    graph.addInitializer(TensorProto.newBuilder().setName(name).setDataType(type.getNumber())
        .addAllDims(Arrays.stream(shape).asLongStream().boxed().toList())
        .setRawData(UnsafeByteOperations.unsafeWrap(data)));
    return name;
  }

  /** Adds one of ONNX's own operators, and returns the name of its result. An empty input is one left out. */
  String standard(String operator, List<String> inputs, AttributeProto... attributes) {
    return node("", operator, inputs, attributes);
  }

  /** As {@link #standard}, for one of ONNX Runtime's fused operators. */
  String fused(String operator, List<String> inputs, AttributeProto... attributes) {
    return node(FUSED_OPERATORS, operator, inputs, attributes);
  }

  static AttributeProto floatAttribute(String name, float value) {
    return AttributeProto.newBuilder().setName(name).setType(AttributeType.FLOAT).setF(value).build();
  }

  static AttributeProto intAttribute(String name, int value) {
    return AttributeProto.newBuilder().setName(name).setType(AttributeType.INT).setI(value).build();
  }

  /** A list of one. */
  static AttributeProto intsAttribute(String name, int value) {
    return AttributeProto.newBuilder().setName(name).setType(AttributeType.INTS).addInts(value).build();
  }

  byte[] model() {
    return ModelProto.newBuilder().setIrVersion(IR_VERSION).setGraph(graph)
        .addOpsetImport(OperatorSetIdProto.newBuilder().setDomain("").setVersion(OPERATOR_SET))
        .addOpsetImport(OperatorSetIdProto.newBuilder().setDomain(FUSED_OPERATORS).setVersion(1))
        .build().toByteArray();
  }

  private String node(String domain, String operator, List<String> inputs, AttributeProto... attributes) {
    String result = nextName();
    graph.addNode(NodeProto.newBuilder().setDomain(domain).setOpType(operator).addAllInput(inputs).addOutput(result)
        .addAllAttribute(List.of(attributes)));
    return result;
  }

  private String nextName() {
    return "v" + values++;
  }

  private static ValueInfoProto valueInfo(String name, DataType type) {
    return ValueInfoProto.newBuilder().setName(name)
        .setType(TypeProto.newBuilder().setTensorType(TypeProto.Tensor.newBuilder().setElemType(type.getNumber())))
        .build();
  }
}
