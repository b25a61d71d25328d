package org.kbc.cli.option;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.method.BertClassifier;
import org.kbc.method.Classifiers;
import picocli.CommandLine.Option;

/** Which model runs, and on what. */
public final class ClassifierOptions {
  @Option(names = "--model", paramLabel = "DIR", description = "A model from 'kbc model train'. Default: KBC's own.")
  private @Nullable Path model;

  @Option(names = "--engine", paramLabel = "ENGINE", converter = Choice.Engines.class,
      completionCandidates = Choice.Engines.class,
      description = "What runs the model: onnx or pytorch. Default: onnx.")
  private @Nullable String engine;

  public BertClassifier open() {
    return Classifiers.open(model, Objects.requireNonNullElse(engine, Classifiers.DEFAULT_ENGINE));
  }

  public Kbc.Builder applyTo(Kbc.Builder builder) {
    Optional.ofNullable(engine).ifPresent(builder::engine);
    return model == null ? builder : builder.model(model);
  }
}
