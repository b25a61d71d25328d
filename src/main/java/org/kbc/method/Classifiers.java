package org.kbc.method;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.ModelFolder;
import org.kbc.model.onnx.OnnxEncoder;
import org.kbc.model.torch.TorchEncoder;

/** Opens the model that a user chose, on the engine that they chose. */
public final class Classifiers {
  public static final String DEFAULT_ENGINE = "onnx";

  private Classifiers() { }

  /** A classifier that loads nothing until it is asked. A null folder means the bundled model. */
  public static BertClassifier open(@Nullable Path modelDir, String engine) {
    // Lambdas, not constructor references, which would load the engine's classes at once.
    Function<Bert, Encoder> encoders = switch (engine) {
      case DEFAULT_ENGINE -> bert -> new OnnxEncoder(bert);
      case "pytorch" -> bert -> new TorchEncoder(bert);
      default -> throw new BadInputException("`engine` must be onnx or pytorch, not " + engine);
    };
    return new BertClassifier(modelDir == null ? ModelFolder.bundled() : ModelFolder.at(modelDir), engine, encoders);
  }
}
