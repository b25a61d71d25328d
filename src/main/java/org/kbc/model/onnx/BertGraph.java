package org.kbc.model.onnx;

import java.util.List;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.BertShape.Unit;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;

/** BERT's layers in ONNX Runtime's fused operators, with every matrix product in eight bits. */
final class BertGraph {
  static final String EMBEDDED = "embedded";
  static final String LENGTHS = "lengths";

  private final OnnxGraph graph = new OnnxGraph();
  private final BertShape shape;
  private final Weights weights;

  private BertGraph(Bert bert) {
    shape = bert.shape();
    weights = bert.weights();
  }

  /** The bytes of an ONNX model from embeddings and passage lengths to hidden states. */
  static byte[] of(Bert bert) {
    return new BertGraph(bert).build();
  }

  private byte[] build() {
    graph.input(EMBEDDED, OnnxGraph.FLOAT);
    graph.input(LENGTHS, OnnxGraph.INT32);
    Unit norm = shape.embeddingNorm();
    String states = graph.standard("LayerNormalization", List.of(EMBEDDED, gain(norm), bias(norm)), epsilon());
    for (int index = 0; index < shape.layers(); index++) {
      states = layer(states, shape.layer(index));
    }
    graph.output(states);
    return graph.model();
  }

  private String layer(String input, BertShape.Layer layer) {
    String attended = graph.fused("MultiHeadAttention",
        List.of(linear(input, layer.query()), linear(input, layer.key()), linear(input, layer.value()), "", LENGTHS),
        OnnxGraph.intAttribute("num_heads", shape.heads()));
    String mixed = addAndNormalise(linear(attended, layer.mix()), input, layer.mixNorm());
    String widened = graph.fused("Gelu", List.of(linear(mixed, layer.widen())));
    return addAndNormalise(linear(widened, layer.narrow()), mixed, layer.norm());
  }

  private String linear(String input, Unit unit) {
    Tensor.Quantised matrix = unit.weight(weights).quantised();
    int outputs = unit.shape().get(0);
    int inputs = unit.shape().get(1);
    String transposed = graph.constant(OnnxGraph.INT8, transpose(matrix.bytes(), outputs, inputs), inputs, outputs);
    return graph.fused("DynamicQuantizeMatMul",
        List.of(input, transposed, graph.constant(matrix.scales()), "", bias(unit)));
  }

  private String addAndNormalise(String change, String input, Unit norm) {
    return graph.fused("SkipLayerNormalization", List.of(change, input, gain(norm), bias(norm)), epsilon());
  }

  private String gain(Unit norm) {
    return graph.constant(norm.weight(weights).floats());
  }

  private String bias(Unit unit) {
    return graph.constant(unit.bias(weights).floats());
  }

  private Proto epsilon() {
    return OnnxGraph.floatAttribute("epsilon", shape.epsilon());
  }

  private static byte[] transpose(byte[] matrix, int rows, int columns) {
    byte[] transposed = new byte[matrix.length];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        transposed[column * rows + row] = matrix[row * columns + column];
      }
    }
    return transposed;
  }
}
