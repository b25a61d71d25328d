package org.kbc.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.Sha256;
import org.kbc.component.Role;
import org.kbc.method.Classifier;
import org.kbc.method.Classifiers;
import org.kbc.method.essential.LinkReading;
import org.kbc.model.TinyBert;
import org.kbc.wikitext.WikitextReader;
import picocli.CommandLine;

/** Trains a tiny BERT from a Hugging Face folder, then uses it as a user would. */
class ModelCommandTest {
  @TempDir
  private static Path folder;

  @BeforeAll
  static void pretrainAndTrain() throws IOException {
    TinyBert.writeData(folder);
    run("", "pretrain --base @base --out @pretrained --source @pages --steps 5");
    run("", "train --base @pretrained --out @model --source @pages --semeval @semeval.txt --roles @roles.jsonl"
        + " --shares @shares.jsonl --kinds @kinds.tsv --learning-rate 3e-3 --relation-epochs 80 --role-epochs 80"
        + " --pair-epochs 2 --kind-epochs 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"onnx", "pytorch"})
  void classifyPrintsWhatWasLearntALabelALine(String engine) {
    assertThat(run("The [E1]cart[/E1] has a [E2]wheel[/E2].\r\n\r\nThe [E1]mill[/E1] causes [E2]smoke[/E2].",
        "classify --model @model --engine " + engine).lines())
        .containsExactly("Component-Whole(e2,e1)", "Cause-Effect(e1,e2)");
  }

  @Test
  void classifyNamesTheLineWhoseMarkersAreWrongOrTooFarApart() {
    assertThatThrownBy(() -> run("[E1]a[/E1] [E2]b[/E2]\n<e1>Ada</e1> met Bo.", "classify --model @model"))
        .hasMessageContainingAll("line 2", "[E1]");
    assertThatThrownBy(() -> run("[E1]a[/E1]" + " the".repeat(200) + "[E2]b[/E2]", "classify --model @model"))
        .hasMessageContainingAll("line 1", "too far apart");
  }

  @Test
  void evaluateReportsEveryTaskAndBothMethods() {
    assertThat(run("", "evaluate --model @model --source @pages --semeval @semeval.txt --roles @roles.jsonl"
        + " --kinds @kinds.tsv"))
        .contains("macro-F1 100.00", "accuracy 1.000")
        .containsPattern("essential +components +1.000 +1.000 +1.000 +18")
        .containsPattern("paper +components +0.000");
  }

  @Test
  void sharesAreLearntAndMeasured() throws IOException {
    Files.writeString(folder.resolve("cart.jsonl"), """
        {"title": "Cart", "always": ["Wheel"], "rarely": ["Lever", "Iron"]}
        """);
    assertThat(run("", "evaluate --model @model --source @pages --shares @cart.jsonl"))
        .containsPattern("share F1 (0\\.9|1\\.0).*in full 0\\.571");
  }

  @Test
  void aModelTrainedOnWithoutSharesGivesNoneAndKeepsTheRecordOfItsBase() throws IOException {
    run("", "train --base @model --out @plain --source @pages --semeval @semeval.txt --roles @roles.jsonl"
        + " --kinds @kinds.tsv --relation-epochs 0 --role-epochs 1 --kind-epochs 0");
    assertThat(new ObjectMapper().readTree(folder.resolve("plain/kbc.json").toFile())
        .at("/training/base/training/base/name").asText()).isEqualTo("pretrained");
    try (Classifier plain = Classifiers.open(folder.resolve("plain"), "onnx")) {
      Article cart = WikitextReader.read(Title.of("Cart"), 1, "", "A cart is a machine. The cart has a [[wheel]].");
      assertThat(plain.links(cart)).extracting(LinkReading::role, LinkReading::share)
          .containsExactly(tuple(Role.PART, null));
    }
  }

  @Test
  void theModelRecordsItsBaseAndItsData() throws IOException {
    JsonNode training = new ObjectMapper().readTree(folder.resolve("model/kbc.json").toFile()).path("training");
    assertThat(training.path("base").path("sha256").asText())
        .isEqualTo(Sha256.hexOf(folder.resolve("pretrained/model.safetensors")));
    assertThat(training.path("data").path("shares.jsonl").asText())
        .isEqualTo(Sha256.hexOf(folder.resolve("shares.jsonl")));
  }

  @Test
  void trainingStopsIfLabelsThatItExpectsAreAbsent() {
    assertThatThrownBy(() -> run("", "train --base @base --out @unwritten --labels @pages"))
        .hasMessageContainingAll("calibration.jsonl", "missing", "--labels");
  }

  @Test
  void trainingNeverOverwritesAModel() {
    assertThatThrownBy(() -> run("", "train --base @base --out @model")).hasMessageContaining("already holds a model");
  }

  @Test
  void labelsWithoutTheirArticleAreNamed() throws IOException {
    Files.writeString(folder.resolve("lost.tsv"), "Sledge\tpreindustrial\n");
    assertThatThrownBy(() -> run("", "evaluate --model @model --source @pages --kinds @lost.tsv"))
        .hasMessageContainingAll("Sledge", "`source`");
  }

  /** Runs a command line in which {@code @name} is a file of the test's folder, and lets its failure through. */
  private static String run(String input, String line) {
    StringWriter out = new StringWriter();
    CommandLine command = new CommandLine(new ModelCommand()).setOut(new PrintWriter(out))
        .setErr(new PrintWriter(Writer.nullWriter()));
    InputStream stdin = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      new CommandLine.RunLast().execute(command.parseArgs(Stream.of(line.split(" "))
          .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
          .toArray(String[]::new)));
      return out.toString();
    } finally {
      System.setIn(stdin);
    }
  }
}
