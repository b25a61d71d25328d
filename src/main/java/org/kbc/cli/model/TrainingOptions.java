package org.kbc.cli.model;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.kbc.cli.console.ProgressBar;
import org.kbc.common.Sha256;
import org.kbc.learn.train.Optimisation;
import org.kbc.learn.train.Trainer;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.ModelFolder;
import org.kbc.model.onnx.OnnxImport;
import picocli.CommandLine.Option;

/** What pretraining and fine-tuning share: where to start, where to write, and how to move the weights. */
final class TrainingOptions {
  @Option(names = "--base", paramLabel = "DIR", required = true, description = {
      "The BERT to start from: a Hugging Face folder (config.json, model.safetensors, tokenizer.json), "
          + "a result of KBC's own training, or a jar that holds one as ONNX."})
  private Path base;

  @Option(names = "--out", paramLabel = "DIR", required = true,
      description = "Where the model goes. After an interruption the same command resumes from its checkpoint there.")
  private Path out;

  @Option(names = "--learning-rate", paramLabel = "RATE",
      description = "The top layer's peak rate; BERT-base and larger want about 3e-5. Default: ${DEFAULT-VALUE}.")
  private double learningRate = 1.5e-4;

  @Option(names = "--batch-tokens", paramLabel = "N", description = "Tokens a step. Default: ${DEFAULT-VALUE}.")
  private int batchTokens = 1024;

  @Option(names = "--bfloat16", description = "Multiply in 16 bits: faster with AVX-512 BF16 or AMX, else much slower.")
  private boolean bfloat16;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  Bert readBase() {
    return Files.isRegularFile(base) ? OnnxImport.fromJar(base) : ModelFolder.at(base).readBase();
  }

  /** The base's name and digest, with its own record if KBC trained it, so that a model names all its ancestors. */
  Map<String, Object> describeBase() {
    Map<String, Object> origin = new TreeMap<>();
    origin.put("name", String.valueOf(base.toAbsolutePath().normalize().getFileName()));
    if (Files.isRegularFile(base)) {
      origin.put("sha256", Sha256.hexOf(base));
    } else {
      origin.put("sha256", ModelFolder.at(base).weightsDigest());
      ModelFolder.at(base).recipe().ifPresent(recipe -> origin.put("training", recipe));
    }
    return origin;
  }

  Trainer trainer(ProgressBar progress, PrintWriter log) {
    return new Trainer(new Optimisation(learningRate, batchTokens, bfloat16, seed), out, progress, line -> {
      progress.clear();
      log.println(line);
      log.flush();
    });
  }
}
