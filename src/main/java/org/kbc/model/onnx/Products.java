package org.kbc.model.onnx;

import java.util.List;
import org.kbc.model.bert.Tensor;

/**
 * Matrix products in bytes, with a scale for every token. BERT gives a few tokens values ten times those of the rest,
 * so one scale for a batch would leave the rest few bits, and make a passage's answer depend on its neighbours.
 */
record Products(OnnxGraph graph, Precision precision) {
  private static final int LARGEST_BYTE = 255;
  private static final int MIDDLE_BYTE = 128;
  private static final float LEAST_SCALE = 1e-12f;
  /** GELU never falls further than this below zero, so few of the bytes need stand for negative values. */
  private static final float GELU_DEPTH = 0.171f;
  private static final int GELU_ZERO_BYTE = 16;

  /** How finely states are rounded. The weights are in eight bits to begin with, and lose nothing. */
  enum Precision { ONE_BYTE, TWO_BYTES }

  /** States that were rounded once, for any number of products. */
  @FunctionalInterface
  interface Operand {
    /** Applies a matrix that has a row for each output, and returns the result's name in the graph. */
    String times(Tensor.Quantised matrix);
  }

  /** Names in the graph. Each byte stands for its distance from {@code zero}, times {@code step}. */
  private record Digits(String bytes, String step, String zero) { }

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

  /** The product's operator takes one scale for all rows, so theirs are applied after it. */
  private Operand rounded(String states, String scales, int zeroByte) {
    List<Digits> places = switch (precision) {
      case ONE_BYTE -> List.of(oneByte(states, scales, zeroByte));
      case TWO_BYTES -> twoBytes(states, scales, zeroByte);
    };
    return matrix -> graph.standard("Mul", List.of(product(places, matrix), scales));
  }

  /** Divides and rounds in one pass. */
  private Digits oneByte(String states, String scales, int zeroByte) {
    String zero = graph.unsignedByte(zeroByte);
    String scaleList = graph.standard("Reshape", List.of(scales, graph.shape(-1)));
    String zeroList = graph.standard("Expand", List.of(zero, graph.standard("Shape", List.of(scaleList))));
    String bytes =
        graph.standard("QuantizeLinear", List.of(states, scaleList, zeroList), OnnxGraph.intAttribute("axis", 0));
    return new Digits(bytes, graph.scalar(1), zero);
  }

  /** The second byte holds what the first rounded away. */
  private List<Digits> twoBytes(String states, String scales, int zeroByte) {
    String steps = graph.standard("Mul", List.of(states, graph.standard("Reciprocal", List.of(scales))));
    Digits high = digits(steps, 1, zeroByte);
    String kept = graph.standard("DequantizeLinear", List.of(high.bytes(), high.step(), high.zero()));
    return List.of(high, digits(graph.standard("Sub", List.of(steps, kept)), 1f / LARGEST_BYTE, MIDDLE_BYTE));
  }

  private Digits digits(String values, float stepSize, int zeroByte) {
    String step = graph.scalar(stepSize);
    String zero = graph.unsignedByte(zeroByte);
    return new Digits(graph.standard("QuantizeLinear", List.of(values, step, zero)), step, zero);
  }

  private String product(List<Digits> places, Tensor.Quantised matrix) {
    String weights = graph.transposedBytes(matrix);
    String weightScales = graph.constant(matrix.scales());
    return places.stream()
        .map(place -> graph.fused("MatMulIntegerToFloat",
            List.of(place.bytes(), weights, place.step(), weightScales, place.zero())))
        .reduce((sum, next) -> graph.standard("Add", List.of(sum, next)))
        .orElseThrow();
  }
}
