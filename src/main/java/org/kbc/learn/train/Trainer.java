package org.kbc.learn.train;

import static java.nio.charset.StandardCharsets.UTF_8;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.training.GradientCollector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.kbc.common.AtomicBytes;
import org.kbc.common.BadInputException;
import org.kbc.common.Cancellation;
import org.kbc.common.Progress;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.ModelWriter;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.Safetensors;
import org.kbc.model.torch.Kernels;
import org.kbc.model.torch.Torch;

/**
 * Takes a model through a list of steps.
 *
 * @param folder where checkpoints and the model go
 * @param log hears a line for each checkpoint
 */
public record Trainer(Optimisation optimisation, Path folder, Progress progress, Consumer<String> log) {
  private static final double WARM_UP = 0.06;
  private static final int CHECKPOINT_STEPS = 200;

  public Trainer {
    if (ModelWriter.holdsModel(folder)) {
      throw new BadInputException(folder + " already holds a model; choose another `out`");
    }
  }

  /** The model after all the steps. It carries on from the folder's checkpoint if there is one. */
  Bert teach(Bert base, List<TrainingStep> steps) {
    String fingerprint = fingerprint(base, steps);
    AtomicBytes.sweep(folder);
    Optional<Checkpoint> resumed = Checkpoint.read(folder, fingerprint);
    try (NDManager manager = Torch.newManager(); Kernels kernels = new Kernels(manager)) {
      Bert start = resumed.map(checkpoint -> base.with(checkpoint.tensors())).orElse(base);
      Dropout dropout = new Dropout(manager, mostVectors(steps) * base.shape().width(), optimisation.seed());
      TrainableModel model = new TrainableModel(start, manager, kernels, dropout, optimisation);
      AdamW optimiser = new AdamW(model, manager, kernels);
      resumed.ifPresent(checkpoint -> optimiser.restore(checkpoint.tensors()));
      Map<String, List<Float>> losses = new TreeMap<>();
      for (int index = resumed.map(Checkpoint::step).orElse(0); index < steps.size(); index++) {
        Cancellation.check();
        TrainingStep step = steps.get(index);
        dropout.beginStep(index);
        try (NDManager scope = manager.newSubManager()) {
          losses.computeIfAbsent(task(step), task -> new ArrayList<>()).add(learn(scope, model, step));
          optimiser.step(scope, step.heads(), rate(index, steps.size()));
        }
        int done = index + 1;
        progress.update("Training", done, steps.size());
        if (done % CHECKPOINT_STEPS == 0 || done == steps.size()) {
          new Checkpoint(done, model.snapshot().weights().with(optimiser.state())).write(folder, fingerprint);
          log.accept("step " + done + " of " + steps.size() + ", loss: " + describe(losses));
          losses.clear();
        }
      }
      return model.snapshot();
    }
  }

  private static String task(TrainingStep step) {
    return step.heads().isEmpty() ? "blanks" : step.heads().stream().map(Head::key).collect(Collectors.joining("+"));
  }

  private static float learn(NDManager scope, TrainableModel model, TrainingStep step) {
    try (GradientCollector collector = scope.getEngine().newGradientCollector()) {
      NDArray loss = step.loss(model.read(scope, step.batch()), model);
      collector.backward(loss);
      return loss.getFloat();
    }
  }

  /** The most token states, or pooled views, that any step has. */
  private static int mostVectors(List<TrainingStep> steps) {
    return steps.stream().map(TrainingStep::batch).mapToInt(batch -> Math.max(batch.size() * batch.length(),
        Passage.Pair.VIEWS * batch.passages().stream().mapToInt(passage -> passage.pairs().size()).sum()))
        .max().orElse(1);
  }

  /** Rises to the peak, then falls in a straight line to nothing. */
  private double rate(int index, int count) {
    double done = (index + 0.5) / count;
    return optimisation.learningRate() * Math.min(done / WARM_UP, (1 - done) / (1 - WARM_UP));
  }

  private String fingerprint(Bert base, List<TrainingStep> steps) {
    CRC32C checksum = new CRC32C();
    checksum.update((optimisation + " " + base.shape()).getBytes(UTF_8));
    checksum.update(Safetensors.bytesOf(base.shape().embeddingNorm().weight(base.weights()).floats()));
    steps.stream().flatMap(step -> step.batch().passages().stream())
        .forEach(passage -> checksum.update(Arrays.toString(passage.tokens()).getBytes(UTF_8)));
    return Long.toHexString(checksum.getValue());
  }

  private static String describe(Map<String, List<Float>> losses) {
    return losses.entrySet().stream().map(task -> String.format(Locale.ROOT, "%s %.3f", task.getKey(),
        task.getValue().stream().mapToDouble(Float::doubleValue).average().orElse(0)))
        .collect(Collectors.joining(", "));
  }
}
