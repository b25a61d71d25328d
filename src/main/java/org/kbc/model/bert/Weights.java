package org.kbc.model.bert;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.kbc.common.BadInputException;

/**
 * A model's tensors under their Hugging Face BERT names.
 *
 * @param origin the file that they came from, for messages
 */
public record Weights(String origin, Map<String, Tensor> tensors) {
  public Weights {
    tensors = Collections.unmodifiableMap(new TreeMap<>(tensors));
  }

  public boolean has(String name) {
    return tensors.containsKey(name);
  }

  /** The tensor, which must be there and have this shape. */
  public Tensor get(String name, int... shape) {
    Tensor tensor = tensors.get(name);
    if (tensor == null) {
      throw new BadInputException(origin + " has no tensor " + name + "; is it a BERT model?");
    }
    if (!tensor.shape().equals(Arrays.stream(shape).boxed().toList())) {
      throw new BadInputException(origin + " does not match the model's settings: " + name + " has shape "
          + tensor.shape() + " where they call for " + Arrays.toString(shape));
    }
    return tensor;
  }

  /** These weights with some added or replaced. */
  public Weights with(Map<String, Tensor> changes) {
    Map<String, Tensor> all = new HashMap<>(tensors);
    all.putAll(changes);
    return new Weights(origin, all);
  }

  /** These weights with the encoder's matrices and the word table in eight bits: a quarter of the size. */
  public Weights quantised() {
    Map<String, Tensor> all = new HashMap<>(tensors);
    all.replaceAll((name, tensor) -> {
      boolean large = name.equals(Embeddings.WORDS) || (name.startsWith("encoder.") && tensor.shape().size() == 2);
      return large ? tensor.quantised() : tensor;
    });
    return new Weights(origin, all);
  }
}
