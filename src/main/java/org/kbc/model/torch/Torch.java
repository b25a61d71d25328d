package org.kbc.model.torch;

import ai.djl.Device;
import ai.djl.engine.Engine;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.Arrays;
import org.kbc.common.KbcException;
import org.kbc.model.bert.Natives;
import org.kbc.model.bert.Tensor;

/** Starts PyTorch and moves tensors into it. */
public final class Torch {
  private static final String NATIVES_MANIFEST = "native/lib/pytorch.properties";

  private Torch() { }

  /** A manager of arrays on the CPU, which the caller closes. */
  public static NDManager newManager() {
    return Natives.load("PyTorch", () -> {
      requireNatives(Torch.class.getClassLoader());
      return Engine.getEngine("PyTorch").newBaseManager(Device.cpu());
    });
  }

  public static NDArray array(NDManager manager, Tensor tensor) {
    return manager.create(tensor.floats(), new Shape(tensor.shape().stream().map(Integer::longValue).toList()));
  }

  public static Tensor tensor(NDArray array) {
    return Tensor.of(array.toFloatArray(), Arrays.stream(array.getShape().getShape()).mapToInt(Math::toIntExact)
        .toArray());
  }

  static void requireNatives(ClassLoader classpath) {
    if (classpath.getResource(NATIVES_MANIFEST) == null) {
      throw new KbcException("PyTorch's native library is not on the classpath; add ai.djl.pytorch:pytorch-native-cpu"
          + " with this platform's classifier");
    }
  }
}
