package org.kbc.model.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.HashMap;
import java.util.Map;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.PassageBatch;

/** Runs the encoder in PyTorch, in 32 bits. PyTorch spreads a batch over the cores, so batches take turns. */
public final class TorchEncoder implements Encoder {
  private final NDManager manager = Torch.newManager();
  private final Kernels kernels = new Kernels(manager);
  private final TorchBert layers;
  private final int width;

  public TorchEncoder(Bert bert) {
    Map<String, NDArray> parameters = new HashMap<>();
    for (BertShape.Unit unit : bert.shape().units()) {
      parameters.put(unit.weightName(), Torch.array(manager, unit.weight(bert.weights())));
      parameters.put(unit.biasName(), Torch.array(manager, unit.bias(bert.weights())));
    }
    layers = new TorchBert(bert.shape(), parameters::get, kernels, TorchBert.Mode.INFERENCE);
    width = bert.shape().width();
  }

  @Override
  public synchronized float[] encode(PassageBatch batch, float[] embedded) {
    try (NDManager scope = manager.newSubManager()) {
      NDArray input = scope.create(embedded, new Shape(batch.size(), batch.length(), width));
      return layers.forward(batch, input).toFloatArray();
    }
  }

  @Override
  public synchronized void close() {
    kernels.close();
    manager.close();
  }
}
