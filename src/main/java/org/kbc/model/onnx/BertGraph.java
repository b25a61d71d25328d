package org.kbc.model.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import java.util.List;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.BertShape.Unit;
import org.kbc.model.bert.Weights;
import org.kbc.model.onnx.Products.Operand;

/**
 * BERT's layers in ONNX Runtime's fused operators. States have a row for each token of the batch, and a product's bias
 * is added by the operator that follows it.
 */
final class BertGraph {
  static final String EMBEDDED = "embedded";
  static final String LENGTHS = "lengths";
  static final String VIEWED = "viewed";

  private final OnnxGraph graph = new OnnxGraph();
  private final Products products;
  private final BertShape shape;
  private final Weights weights;

  private BertGraph(Bert bert) {
    products = new Products(graph);
    shape = bert.shape();
    weights = bert.weights();
  }

  /** The bytes of an ONNX model from embeddings and passage lengths to the final states of the viewed tokens. */
  static byte[] of(Bert bert) {
    return new BertGraph(bert).build();
  }

  private byte[] build() {
    graph.input(EMBEDDED, OnnxGraph.FLOAT);
    graph.input(LENGTHS, OnnxGraph.INT32);
    graph.input(VIEWED, OnnxGraph.INT32);
    Unit norm = shape.embeddingNorm();
    String states = graph.standard("LayerNormalization", List.of(byToken(EMBEDDED), gain(norm), bias(norm)), epsilon());
    for (int index = 0; index < shape.layers() - 1; index++) {
      states = digest(attend(states, shape.layer(index)), states, shape.layer(index));
    }
    // After the last attention no token affects another, so only those that a head views need go on.
    BertShape.Layer last = shape.layer(shape.layers() - 1);
    graph.output(digest(viewed(attend(states, last)), viewed(states), last));
    return graph.model();
  }

  private String attend(String states, BertShape.Layer layer) {
    Operand operand = products.of(states);
    String biases = graph.standard("Concat", List.of(bias(layer.query()), bias(layer.key()), bias(layer.value())),
        OnnxGraph.intAttribute("axis", 0));
    List<String> inputs = List.of(byPassage(times(operand, layer.query())), byPassage(times(operand, layer.key())),
        byPassage(times(operand, layer.value())), biases, LENGTHS);
    return byToken(graph.fused("MultiHeadAttention", inputs, OnnxGraph.intAttribute("num_heads", shape.heads())));
  }

  /** The rest of a layer, which treats each token alone. */
  private String digest(String attended, String input, BertShape.Layer layer) {
    String mixed = addAndNormalise(products.of(attended), layer.mix(), input, layer.mixNorm());
    String widened = graph.fused("FastGelu", List.of(times(products.of(mixed), layer.widen()), bias(layer.widen())));
    return addAndNormalise(products.ofActivated(widened), layer.narrow(), mixed, layer.norm());
  }

  private String addAndNormalise(Operand operand, Unit change, String input, Unit norm) {
    return graph.fused("SkipLayerNormalization",
        List.of(times(operand, change), input, gain(norm), bias(norm), bias(change)), epsilon());
  }

  private String times(Operand operand, Unit unit) {
    return operand.times(unit.weight(weights).quantised());
  }

  private String byToken(String states) {
    return graph.standard("Reshape", List.of(states, graph.longs(-1, shape.width())));
  }

  private String byPassage(String states) {
    return graph.standard("Reshape", List.of(states, graph.standard("Shape", List.of(EMBEDDED))));
  }

  private String viewed(String states) {
    return graph.standard("Gather", List.of(states, VIEWED));
  }

  private String gain(Unit norm) {
    return graph.constant(norm.weight(weights).floats());
  }

  private String bias(Unit unit) {
    return graph.constant(unit.bias(weights).floats());
  }

  private AttributeProto epsilon() {
    return OnnxGraph.floatAttribute("epsilon", shape.epsilon());
  }
}
