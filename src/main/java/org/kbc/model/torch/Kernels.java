package org.kbc.model.torch;

import static java.nio.charset.StandardCharsets.UTF_8;

import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.training.ParameterStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The operations of kernels.torchscript. With them training runs about four times as fast as with DJL's own. */
public final class Kernels implements AutoCloseable {
  // A TorchScript archive must hold two pickles. These are all but empty, and pickle's protocol 2 is frozen.
  /** PROTO 2, EMPTY_TUPLE, STOP. */
  private static final String NO_CONSTANTS = "\200\2).";
  /** PROTO 2, GLOBAL, EMPTY_TUPLE, NEWOBJ, the dictionary {training: true}, BUILD, STOP. */
  private static final String INSTANCE = "\200\2c__torch__\nKernels\n)\201}(X\10\0\0\0training\210ub.";

  private final Model module;

  public Kernels(NDManager manager) {
    module = manager.getEngine().newModel("kernels", manager.getDevice());
    try {
      module.load(new ByteArrayInputStream(archive()), Map.of());
    } catch (IOException | MalformedModelException e) {
      module.close();
      throw new IllegalStateException("PyTorch refused the bundled kernels", e);
    }
  }

  NDArray toBfloat16(NDManager scope, NDArray array) {
    return call(scope, "to_bfloat16", new NDList(array));
  }

  NDArray toFloat32(NDManager scope, NDArray array) {
    return call(scope, "to_float32", new NDList(array));
  }

  NDArray attend(NDManager scope, NDArray query, NDArray key, NDArray value, NDArray mask) {
    return call(scope, "attend", new NDList(query, key, value, mask));
  }

  /** The Euclidean norm of all the arrays' values together. */
  public float norm(NDManager scope, List<NDArray> arrays) {
    return call(scope, "norm", asList("tensors", arrays)).toFloatArray()[0];
  }

  /** One AdamW step in place, which also zeroes the gradients. The script says what the settings are. */
  public void adamW(NDManager scope, List<NDArray> weights, List<NDArray> gradients, List<NDArray> means,
      List<NDArray> squares, float[] settings) {
    NDList arguments = asList("weights", weights).addAll(asList("gradients", gradients))
        .addAll(asList("means", means)).addAll(asList("squares", squares));
    arguments.add(scope.create(settings));
    call(scope, "adamw", arguments);
    // Their names would otherwise make lists of them in later calls.
    arguments.forEach(array -> array.setName(""));
  }

  @Override
  public void close() {
    module.close();
  }

  /** DJL passes arrays whose name ends in brackets as one list. */
  private static NDList asList(String name, List<NDArray> arrays) {
    arrays.forEach(array -> array.setName(name + "[]"));
    return new NDList(arrays);
  }

  private NDArray call(NDManager scope, String method, NDList arguments) {
    NDArray selector = scope.create(0f);
    selector.setName("module_method:" + method);
    arguments.add(selector);
    NDArray result = module.getBlock().forward(new ParameterStore(scope, false), arguments, true).head();
    result.attach(scope);
    return result;
  }

  private static byte[] archive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream script = Objects.requireNonNull(Kernels.class.getResourceAsStream("kernels.torchscript"));
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      Map<String, String> files = Map.of("version", "10", "constants.pkl", NO_CONSTANTS, "data.pkl", INSTANCE,
          "code/__torch__.py", new String(script.readAllBytes(), UTF_8));
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry("kernels/" + file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }
}
