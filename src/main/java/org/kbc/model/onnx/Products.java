package org.kbc.model.onnx;

import java.util.List;
import org.kbc.model.bert.Tensor;

/**
 * Matrix products in bytes, with a scale for every token. BERT gives a few tokens values ten times those of the rest,
 * so one scale for a batch would leave the rest few bits, and make a passage's answer depend on its neighbours.
 */
record Products(OnnxGraph graph) {
  private static final int LARGEST_BYTE = 255;
  private static final int MIDDLE_BYTE = 128;
  private static final float LEAST_SCALE = 1e-12f;
  /** GELU never falls further than this below zero, so few of the bytes need stand for negative values. */
  private static final float GELU_DEPTH = 0.171f;
  private static final int GELU_ZERO_BYTE = 16;

  /** States that were rounded once, for any number of products. */
  @FunctionalInterface
  interface Operand {
    /** Applies a matrix that has a row for each output, and returns the result's name in the graph. */
    String times(Tensor.Quantised matrix);
  }

  /** Names in the graph. Each byte stands for its distance from {@code zero}, times the scale of its row. */
  private record Rows(String bytes, String zero, String scales) { }

  /** Rounds states that have a row for each token. */
  Operand of(String states) {
    return rounded(states, scales(graph.standard("Abs", List.of(states)), MIDDLE_BYTE, LEAST_SCALE), MIDDLE_BYTE);
  }

  /** As {@link #of}, for states that came out of GELU. */
  Operand ofActivated(String states) {
    return rounded(states, scales(states, GELU_ZERO_BYTE, GELU_DEPTH / GELU_ZERO_BYTE), GELU_ZERO_BYTE);
  }

  /** For each row, the scale that takes its largest value to the largest byte. */
  private String scales(String values, int zeroByte, float least) {
    String largest = graph.standard("ReduceMax", List.of(values), OnnxGraph.intsAttribute("axes", 1));
    String fitting = graph.standard("Mul", List.of(largest, graph.scalar(1f / (LARGEST_BYTE - zeroByte))));
    return graph.standard("Max", List.of(fitting, graph.scalar(least)));
  }

  private Operand rounded(String states, String scales, int zeroByte) {
    Rows rows = bytes(states, scales, zeroByte);
    return matrix -> product(rows, matrix);
  }

  /** Divides and rounds in one pass. */
  private Rows bytes(String states, String scales, int zeroByte) {
    String zero = graph.unsignedByte(zeroByte);
    String scaleList = graph.standard("Reshape", List.of(scales, graph.longs(-1)));
    String zeroList = graph.standard("Expand", List.of(zero, graph.standard("Shape", List.of(scaleList))));
    String bytes =
        graph.standard("QuantizeLinear", List.of(states, scaleList, zeroList), OnnxGraph.intAttribute("axis", 0));
    return new Rows(bytes, zero, scales);
  }

  /**
   * The operator takes one scale for all rows, so theirs are applied after it. On processors without VNNI the runtime
   * rewrites the weights, and then aborts unless each product has weights of its own and states their zero.
   */
  private String product(Rows rows, Tensor.Quantised matrix) {
    String unscaled = graph.fused("MatMulIntegerToFloat", List.of(rows.bytes(), graph.transposedBytes(matrix),
        graph.scalar(1), graph.constant(matrix.scales()), rows.zero(), graph.signedZero()));
    return graph.standard("Mul", List.of(unscaled, rows.scales()));
  }
}
