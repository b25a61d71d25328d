package org.kbc.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.kbc.model.TinyBert;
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
        + " --kinds @kinds.tsv --learning-rate 3e-3 --relation-epochs 80 --role-epochs 80 --kind-epochs 10");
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
  void trainingNeverOverwritesAModel() {
    assertThatThrownBy(() -> run("", "train --base @base --out @model")).hasMessageContaining("already holds a model");
  }

  @Test
  void labelsWithoutTheirArticleAreNamed() throws IOException {
    Files.writeString(folder.resolve("lost.tsv"), "Sledge\tpreindustrial\n");
    assertThatThrownBy(() -> run("", "evaluate --model @model --source @pages --kinds @lost.tsv"))
        .hasMessageContainingAll("Sledge", "--source");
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
