package org.kbc.model.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.LayerNorm;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.BertShape.Unit;
import org.kbc.model.bert.PassageBatch;

/** BERT's forward pass (Devlin et al. 2019), from embeddings to hidden states. */
public final class TorchBert {
  private static final float IGNORED = -10_000;

  /** How to run: with what dropout, and whether matrix products are in bfloat16. */
  public record Mode(UnaryOperator<NDArray> dropout, boolean bfloat16) {
    static final Mode INFERENCE = new Mode(UnaryOperator.identity(), false);
  }

  private final BertShape shape;
  private final Function<String, NDArray> parameters;
  private final Kernels kernels;
  private final Mode mode;

  public TorchBert(BertShape shape, Function<String, NDArray> parameters, Kernels kernels, Mode mode) {
    this.shape = shape;
    this.parameters = parameters;
    this.kernels = kernels;
    this.mode = mode;
  }

  /** The states, shaped like the input: passage, position, width. They belong to the input's manager. */
  public NDArray forward(PassageBatch batch, NDArray embedded) {
    NDArray mask = paddingMask(embedded.getManager(), batch);
    NDArray states = drop(normalise(embedded, shape.embeddingNorm()));
    for (int index = 0; index < shape.layers(); index++) {
      BertShape.Layer layer = shape.layer(index);
      states = normalise(states.add(drop(attend(states, mask, layer))), layer.mixNorm());
      NDArray widened = Activation.gelu(linear(lowered(states), layer.widen()));
      states = normalise(states.add(drop(linear(widened, layer.narrow()))), layer.norm());
    }
    return states;
  }

  private NDArray attend(NDArray states, NDArray mask, BertShape.Layer layer) {
    NDArray input = lowered(states);
    NDArray attended = kernels.attend(states.getManager(),
        byHead(input, layer.query()), byHead(input, layer.key()), byHead(input, layer.value()), mask);
    return linear(lowered(attended).swapAxes(1, 2).reshape(states.getShape()), layer.mix());
  }

  /** Attention's own products are too small to gain from bfloat16, so they get 32 bits. */
  private NDArray byHead(NDArray input, Unit projection) {
    NDArray projected = linear(input, projection);
    NDArray full = mode.bfloat16() ? kernels.toFloat32(input.getManager(), projected) : projected;
    return full.reshape(input.size(0), input.size(1), shape.heads(), -1).swapAxes(1, 2);
  }

  private NDArray linear(NDArray input, Unit unit) {
    NDManager scope = input.getManager();
    return Linear.linear(input, lowered(scope, parameters.apply(unit.weightName())),
        lowered(scope, parameters.apply(unit.biasName()))).head();
  }

  private NDArray normalise(NDArray input, Unit norm) {
    return LayerNorm.layerNorm(input, new Shape(shape.width()), parameters.apply(norm.weightName()),
        parameters.apply(norm.biasName()), shape.epsilon()).head();
  }

  private NDArray drop(NDArray input) {
    return mode.dropout().apply(input);
  }

  private NDArray lowered(NDArray array) {
    return lowered(array.getManager(), array);
  }

  private NDArray lowered(NDManager scope, NDArray array) {
    return mode.bfloat16() ? kernels.toBfloat16(scope, array) : array;
  }

  private static NDArray paddingMask(NDManager scope, PassageBatch batch) {
    int length = batch.length();
    float[] mask = new float[batch.size() * length];
    for (int row = 0; row < batch.size(); row++) {
      Arrays.fill(mask, row * length + batch.passages().get(row).length(), (row + 1) * length, IGNORED);
    }
    return scope.create(mask, new Shape(batch.size(), 1, 1, length));
  }
}
