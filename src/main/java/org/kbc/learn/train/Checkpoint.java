package org.kbc.learn.train;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.model.bert.ModelWriter;
import org.kbc.model.bert.Safetensors;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;

/** A run's weights and optimiser part-way, from which the same command carries on. */
record Checkpoint(int step, Weights tensors) {
  private static final String FILE = "checkpoint.safetensors";

  /** The folder's checkpoint, which must be of the run with this fingerprint. */
  static Optional<Checkpoint> read(Path folder, String fingerprint) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Weights tensors = new Weights(file.toString(), Safetensors.read(in));
      if (!tensors.has(stepName(fingerprint))) {
        throw new BadInputException(file + " is of a run with other data or settings; remove it, or change `out`");
      }
      return Optional.of(new Checkpoint((int) tensors.get(stepName(fingerprint), 1).floats()[0], tensors));
    } catch (IOException e) {
      throw new BadInputException(file + " is damaged: " + e.getMessage() + "; remove it to start again", e);
    }
  }

  void write(Path folder, String fingerprint) {
    Weights all = tensors.with(Map.of(stepName(fingerprint), Tensor.of(new float[] {(float) step}, 1)));
    ModelWriter.writeTensors(all.tensors(), folder.resolve(FILE));
  }

  /** Removes the checkpoint of a run whose model has been written. */
  static void discard(Path folder) {
    try {
      Files.deleteIfExists(folder.resolve(FILE));
    } catch (IOException e) {
      throw new KbcException("cannot remove " + folder.resolve(FILE) + ": " + e.getMessage(), e);
    }
  }

  private static String stepName(String fingerprint) {
    return "step." + fingerprint;
  }
}
