package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Marker;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBatch;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;
import org.kbc.model.torch.Kernels;
import org.kbc.model.torch.Torch;
import org.kbc.model.torch.TorchBert;

/** The model while it learns. BERT's embedding tables stay fixed; its layers, the markers and the heads move. */
final class TrainableModel {
  private static final double INITIAL_SPREAD = 0.02;

  private final Bert base;
  private final Embeddings embeddings;
  private final Map<String, NDArray> parameters = new TreeMap<>();
  private final Dropout dropout;
  private final TorchBert layers;

  TrainableModel(Bert base, NDManager manager, Kernels kernels, Dropout dropout, Optimisation optimisation) {
    this.base = base;
    this.dropout = dropout;
    BertShape shape = base.shape();
    Weights weights = new Weights(base.weights().origin(), freshParts(shape, new Random(optimisation.seed())))
        .with(base.weights().tensors());
    Stream.concat(shape.units().stream(), Stream.of(Head.values()).map(head -> head.unit(shape))).forEach(unit -> {
      parameters.put(unit.weightName(), Torch.array(manager, unit.weight(weights)));
      parameters.put(unit.biasName(), Torch.array(manager, unit.bias(weights)));
    });
    parameters.put(Embeddings.MARKERS,
        Torch.array(manager, weights.get(Embeddings.MARKERS, Marker.COUNT, shape.width())));
    parameters.values().forEach(parameter -> parameter.setRequiresGradient(true));
    // The markers' rows are added in PyTorch, where they get a gradient.
    embeddings = new Embeddings(shape, weights, new float[Marker.COUNT * shape.width()]);
    layers = new TorchBert(shape, this::parameter, kernels, new TorchBert.Mode(dropout, optimisation.bfloat16()));
  }

  BertShape shape() {
    return base.shape();
  }

  NDArray parameter(String name) {
    return Objects.requireNonNull(parameters.get(name), name);
  }

  /** The pooled states of every pair in the batch: pair, view, width. */
  NDArray read(NDManager scope, PassageBatch batch) {
    int width = shape().width();
    Shape layout = new Shape(batch.size(), batch.length(), width);
    NDArray markers = markerPlaces(scope, batch).matMul(parameter(Embeddings.MARKERS)).reshape(layout);
    NDArray states = layers.forward(batch, scope.create(embeddings.of(batch), layout).add(markers));
    NDArray pooled = pooling(scope, batch).matMul(states.reshape(-1, width));
    return dropout.apply(pooled).reshape(-1, Passage.Pair.VIEWS, width);
  }

  /** The model as it stands, without the tensors of the base that KBC has no use for. */
  Bert snapshot() {
    Map<String, Tensor> tensors = new HashMap<>(base.weights().tensors());
    tensors.keySet().retainAll(Set.of(Embeddings.WORDS, Embeddings.POSITIONS, Embeddings.SEGMENTS));
    parameters.forEach((name, parameter) -> tensors.put(name, Torch.tensor(parameter)));
    return base.with(new Weights(base.weights().origin(), tensors));
  }

  /** A row for each token, with a 1 in the column of its marker if it is one. */
  private static NDArray markerPlaces(NDManager scope, PassageBatch batch) {
    int length = batch.length();
    float[] places = new float[batch.size() * length * Marker.COUNT];
    for (int row = 0; row < batch.size(); row++) {
      int[] tokens = batch.passages().get(row).tokens();
      for (int position = 0; position < tokens.length; position++) {
        if (tokens[position] < 0) {
          places[(row * length + position) * Marker.COUNT + Marker.rowOf(tokens[position])] = 1;
        }
      }
    }
    return scope.create(places, new Shape(places.length / Marker.COUNT, Marker.COUNT));
  }

  /** A row for each view of each pair, which takes the mean of that view's tokens. */
  private static NDArray pooling(NDManager scope, PassageBatch batch) {
    int length = batch.length();
    List<float[]> rows = new ArrayList<>();
    for (int row = 0; row < batch.size(); row++) {
      for (Passage.Pair pair : batch.passages().get(row).pairs()) {
        for (Passage.Span view : pair.views()) {
          float[] shares = new float[batch.size() * length];
          Arrays.fill(shares, row * length + view.start(), row * length + view.end(), 1f / (view.end() - view.start()));
          rows.add(shares);
        }
      }
    }
    return scope.create(rows.toArray(float[][]::new));
  }

  /** Starting values for what a plain BERT lacks. */
  private static Map<String, Tensor> freshParts(BertShape shape, Random random) {
    Map<String, Tensor> parts = new HashMap<>();
    float[] markers = new float[Marker.COUNT * shape.width()];
    for (int i = 0; i < markers.length; i++) {
      markers[i] = (float) (random.nextGaussian() * INITIAL_SPREAD);
    }
    parts.put(Embeddings.MARKERS, Tensor.of(markers, Marker.COUNT, shape.width()));
    for (Head head : Head.values()) {
      BertShape.Unit unit = head.unit(shape);
      int labels = head.labels().size();
      parts.put(unit.weightName(), new Tensor.Full(unit.shape(), new float[labels * unit.shape().get(1)]));
      parts.put(unit.biasName(), Tensor.of(new float[labels], labels));
    }
    return parts;
  }
}
