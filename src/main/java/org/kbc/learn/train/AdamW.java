package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kbc.common.KbcException;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;
import org.kbc.model.torch.Kernels;

/** The AdamW optimiser (Loshchilov and Hutter 2019), with clipped gradients and a rate for each layer. */
final class AdamW {
  private static final float WEIGHT_DECAY = 0.01f;
  private static final float MAX_GRADIENT_NORM = 1;
  /** The bottom layer's rate as a share of the top layer's: general knowledge of language should change least. */
  private static final double BOTTOM_RATE = 0.4;
  /** Heads and markers start from nothing, so they move faster. */
  private static final double FRESH_RATE = 5;

  private final TrainableModel model;
  private final NDManager manager;
  private final Kernels kernels;
  private final List<Group> shared = new ArrayList<>();
  private final Map<Head, Group> heads = new EnumMap<>(Head.class);

  AdamW(TrainableModel model, NDManager manager, Kernels kernels) {
    this.model = model;
    this.manager = manager;
    this.kernels = kernels;
    BertShape shape = model.shape();
    shared.add(new Group(List.of(Embeddings.MARKERS), FRESH_RATE));
    shared.add(new Group(names(List.of(shape.embeddingNorm())), BOTTOM_RATE));
    for (int index = 0; index < shape.layers(); index++) {
      double depth = 1 - (index + 1.0) / shape.layers();
      shared.add(new Group(names(shape.layer(index).units()), Math.pow(BOTTOM_RATE, depth)));
    }
    for (Head head : Head.values()) {
      heads.put(head, new Group(names(List.of(head.unit(shape))), FRESH_RATE));
    }
  }

  /** Moves the encoder and the heads that were taught against their gradients, and clears those. */
  void step(NDManager scope, List<Head> taught, double rate) {
    List<Group> groups = Stream.concat(shared.stream(), taught.stream().map(heads::get)).toList();
    float norm = kernels.norm(scope, groups.stream().flatMap(group -> group.gradients().stream()).toList());
    if (!Float.isFinite(norm)) {
      throw new KbcException("training diverged; try a lower `learningRate`");
    }
    groups.forEach(group -> group.step(scope, rate, Math.max(1, norm / MAX_GRADIENT_NORM)));
  }

  /** All that the optimiser remembers, by name. */
  Map<String, Tensor> state() {
    Map<String, Tensor> state = new HashMap<>();
    groups().forEach(group -> group.save(state));
    return state;
  }

  void restore(Weights state) {
    groups().forEach(group -> group.restore(state));
  }

  private Stream<Group> groups() {
    return Stream.concat(shared.stream(), heads.values().stream());
  }

  private static List<String> names(List<BertShape.Unit> units) {
    return units.stream().flatMap(unit -> Stream.of(unit.weightName(), unit.biasName())).toList();
  }

  /** Parameters that move together. */
  private final class Group {
    private final String name;
    private final double rateFactor;
    private final List<NDArray> weights;
    private final List<NDArray> means;
    private final List<NDArray> squares;
    private List<NDArray> gradients = List.of();
    private int steps;

    Group(List<String> names, double rateFactor) {
      this.rateFactor = rateFactor;
      name = "adam." + names.get(0);
      weights = names.stream().map(model::parameter).toList();
      means = zeros();
      squares = zeros();
    }

    /** PyTorch makes a gradient at the first backward pass and then reuses it, so one handle serves throughout. */
    List<NDArray> gradients() {
      if (gradients.isEmpty()) {
        gradients = weights.stream().map(NDArray::getGradient).toList();
      }
      return gradients;
    }

    void step(NDManager scope, double rate, float divisor) {
      steps++;
      float[] settings = {(float) steps, (float) (rate * rateFactor), WEIGHT_DECAY, divisor};
      kernels.adamW(scope, weights, gradients(), means, squares, settings);
    }

    void save(Map<String, Tensor> state) {
      state.put(name + ".steps", Tensor.of(new float[] {(float) steps}, 1));
      moments().forEach((key, moment) -> state.put(key, Tensor.of(moment.toFloatArray(), (int) moment.size())));
    }

    void restore(Weights state) {
      steps = (int) state.get(name + ".steps", 1).floats()[0];
      // The moments are still zero. Added rather than set, which makes PyTorch print a warning.
      moments().forEach((key, moment) -> {
        try (NDArray saved = manager.create(state.get(key, (int) moment.size()).floats(), moment.getShape())) {
          moment.addi(saved);
        }
      });
    }

    private Map<String, NDArray> moments() {
      Map<String, NDArray> moments = new HashMap<>();
      for (int i = 0; i < weights.size(); i++) {
        moments.put(name + ".mean." + i, means.get(i));
        moments.put(name + ".square." + i, squares.get(i));
      }
      return moments;
    }

    private List<NDArray> zeros() {
      return weights.stream().map(weight -> manager.zeros(weight.getShape())).toList();
    }
  }
}
