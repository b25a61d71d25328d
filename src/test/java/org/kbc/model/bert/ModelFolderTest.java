package org.kbc.model.bert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.common.KbcException;
import org.kbc.model.TinyBert;
import org.kbc.model.onnx.OnnxEncoder;

class ModelFolderTest {
  @TempDir
  private Path folder;

  @Test
  void readsAHuggingFaceCheckpointWithPrefixedAndOldNames() {
    Bert bert = TinyBert.bert();
    Map<String, Tensor> renamed = new HashMap<>();
    bert.weights().tensors().forEach((name, tensor) -> renamed.put(
        "bert." + name.replace("Norm.weight", "Norm.gamma").replace("Norm.bias", "Norm.beta"), tensor));
    ModelWriter.writeBase(bert.with(new Weights("renamed", renamed)), folder);
    Bert read = ModelFolder.at(folder).readBase();
    assertThat(read.shape()).isEqualTo(TinyBert.SHAPE);
    assertThat(read.weights().tensors().keySet()).isEqualTo(bert.weights().tensors().keySet());
  }

  @Test
  void refusesAModelWithoutItsSettingsFile() {
    ModelWriter.writeBase(TinyBert.bert(), folder);
    assertThatThrownBy(() -> ModelFolder.at(folder).readTrained()).hasMessageContainingAll("kbc.json", "missing");
  }

  @Test
  void refusesFiveOutputsBesideFourLabels() {
    Map<String, Tensor> heads = new HashMap<>();
    for (Head head : Head.values()) {
      int outputs = head == Head.KIND ? 5 : head.labels().size();
      int inputs = head.unit(TinyBert.SHAPE).shape().get(1);
      heads.put(head.unit(TinyBert.SHAPE).weightName(), Tensor.of(new float[outputs * inputs], outputs, inputs));
      heads.put(head.unit(TinyBert.SHAPE).biasName(), Tensor.of(new float[outputs], outputs));
    }
    ModelWriter.writeTrained(TinyBert.bert().with(TinyBert.bert().weights().with(heads)), Map.of(), folder);
    assertThatThrownBy(() -> new Network(ModelFolder.at(folder).readTrained(), OnnxEncoder::new))
        .hasMessageContainingAll("model.safetensors", "kbc.head.kind.weight", "[5, 160]", "[4, 160]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.safetensors", "config.json", "tokenizer.json", "kbc.json"})
  void namesADamagedFileWithTheWayOutAndLeavesIt(String name) throws IOException {
    ModelWriter.writeTrained(TinyBert.bert(), Map.of(), folder);
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(() -> ModelFolder.at(folder).readTrained())
        .hasMessageContainingAll(name + " is damaged", "restore it");
    assertThat(folder.resolve(name)).hasSize(bytes.length / 2);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "kbc.json    | \"format\" : 2    | \"format\" : 3 | model format 3, newer",
      "kbc.json    | \"natural\",      |                | lists 3 kind labels",
      "config.json | \"bert\"          | \"roberta\"    | model_type is roberta",
      "config.json | \"hidden_size\"   | \"d_model\"    | gives no hidden_size"})
  void refusesSettingsThatItCannotHonour(String name, String from, String to, String message) throws IOException {
    ModelWriter.writeTrained(TinyBert.bert(), Map.of(), folder);
    Files.writeString(folder.resolve(name), Files.readString(folder.resolve(name)).replace(from, to == null ? "" : to));
    assertThatThrownBy(() -> {
      ModelFolder.at(folder).id();
      ModelFolder.at(folder).readBase();
    }).isInstanceOf(KbcException.class).hasMessageContainingAll(name, message);
  }

  @Test
  void givesOtherWeightsAnotherId() {
    Bert bert = TinyBert.bert();
    ModelWriter.writeTrained(bert, Map.of(), folder.resolve("a"));
    ModelWriter.writeTrained(bert.with(bert.weights().quantised()), Map.of(), folder.resolve("b"));
    assertThat(ModelFolder.at(folder.resolve("a")).id()).isNotEqualTo(ModelFolder.at(folder.resolve("b")).id());
  }
}
