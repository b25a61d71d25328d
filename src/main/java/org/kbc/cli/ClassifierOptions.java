package org.kbc.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kbc.model.BertClassifier;
import org.kbc.model.Classifiers;
import picocli.CommandLine.Option;

/** Which model a {@code kbc model} command runs, and on what. */
final class ClassifierOptions {
  @Option(names = "--model", paramLabel = "DIR", description = "A model from 'kbc model train'. Default: KBC's own.")
  private @Nullable Path model;

  @Option(names = "--engine", paramLabel = "NAME", description = "onnx (8-bit, the default) or pytorch (32-bit).")
  private String engine = Classifiers.DEFAULT_ENGINE;

  BertClassifier open() {
    return Classifiers.open(model, engine);
  }
}
