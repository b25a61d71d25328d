package org.kbc.model.bert;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kbc.common.AtomicBytes;

/** Writes the files that {@link ModelFolder} reads. Each appears whole or not at all. */
public final class ModelWriter {
  private static final ObjectMapper JSON = new ObjectMapper();

  private ModelWriter() { }

  /** Whether the folder already holds a model's weights. */
  public static boolean holdsModel(Path folder) {
    return Files.exists(folder.resolve(ModelFolder.WEIGHTS));
  }

  /** Writes a Hugging Face folder, which serves as a base for training. */
  public static void writeBase(Bert bert, Path folder) {
    writeJson(bert.shape().toConfig(), folder.resolve(ModelFolder.CONFIG));
    AtomicBytes.write(folder.resolve(ModelFolder.TOKENIZER), out -> out.write(bert.tokenizer()));
    writeTensors(bert.weights().tensors(), folder.resolve(ModelFolder.WEIGHTS));
  }

  /** Writes a trained model; {@code recipe} goes into its manifest as a record of how it was made. */
  public static void writeTrained(Bert bert, Object recipe, Path folder) {
    writeBase(bert, folder);
    ObjectNode manifest = JSON.createObjectNode().put("format", ModelFolder.FORMAT);
    ObjectNode checksums = manifest.putObject("sha256");
    for (String file : List.of(ModelFolder.CONFIG, ModelFolder.WEIGHTS, ModelFolder.TOKENIZER)) {
      checksums.put(file, ModelFolder.at(folder).digest(file));
    }
    ObjectNode labels = manifest.putObject("labels");
    for (Head head : Head.of(bert)) {
      labels.set(head.key(), JSON.valueToTree(head.labels()));
    }
    manifest.set("training", JSON.valueToTree(recipe));
    writeJson(manifest, folder.resolve(ModelFolder.MANIFEST));
  }

  public static void writeTensors(Map<String, Tensor> tensors, Path file) {
    AtomicBytes.write(file, out -> Safetensors.write(tensors, out));
  }

  private static void writeJson(JsonNode json, Path file) {
    AtomicBytes.write(file, out -> out.write((json.toPrettyString().replace("\r", "") + "\n").getBytes(UTF_8)));
  }
}
