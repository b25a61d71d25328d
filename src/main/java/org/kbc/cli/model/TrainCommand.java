package org.kbc.cli.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;
import org.kbc.learn.train.FineTuning;
import org.kbc.learn.train.Trainer;
import org.kbc.learn.train.TrainingData;
import org.kbc.model.bert.Bert;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kbc model train}: fine-tunes a BERT into a model that {@code --model} can load. */
@Command(
    name = "train",
    mixinStandardHelpOptions = true,
    description = "Fine-tune a BERT on relations, roles and kinds together.",
    footerHeading = "%nExample:%n",
    footer = "  kbc model train --base bert-base --learning-rate 3e-5 --out my-model")
final class TrainCommand implements Callable<Integer> {
  /** The project's own further labels, which a checkout has. */
  private static final Path FURTHER_LABELS = Path.of("data", "labels");

  @Spec
  private CommandSpec spec;

  @Mixin
  private TrainingOptions training;

  @Mixin
  private CorpusOptions corpus;

  @Option(names = "--semeval", paramLabel = "FILE", description = "Default: the data folder's training sentences.")
  private @Nullable Path semeval;

  @Option(names = "--roles", paramLabel = "FILE",
      description = "Role labels; repeatable. Default: the data folder's training labels, and those of data/labels.")
  private List<Path> roles = new ArrayList<>();

  @Option(names = "--kinds", paramLabel = "FILE", description = "Kind labels; repeatable. Default: likewise.")
  private List<Path> kinds = new ArrayList<>();

  @Option(names = "--calibration", paramLabel = "FILE", description = {
      "Role labels that are kept from the encoder and set its confidence.",
      "Default: data/labels/calibration.jsonl; none if --roles is given."})
  private @Nullable Path calibration;

  @Option(names = "--relation-epochs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int relationEpochs = 6;

  @Option(names = "--role-epochs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int roleEpochs = 3;

  @Option(names = "--kind-epochs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int kindEpochs = 4;

  @Override
  public Integer call() {
    FineTuning.Epochs epochs = new FineTuning.Epochs(relationEpochs, roleEpochs, kindEpochs);
    try (ProgressBar progress = ProgressBar.onStderr()) {
      Trainer trainer = training.trainer(progress, spec.commandLine().getErr());
      Bert base = training.readBase();
      TrainingData syllabus = syllabus();
      if (syllabus.calibration().isEmpty()) {
        trainer.log().accept("Without --calibration, confidences will be the encoder's own, which run high.");
      }
      new FineTuning(syllabus, corpus.shelf(syllabus.titles(), progress), epochs).run(base, trainer);
    }
    return ExitStatus.DONE;
  }

  private TrainingData syllabus() {
    Stream<Path> roleFiles = roles.isEmpty() ? usual("labels/roles-train.jsonl", "--roles",
        "roles-pages.jsonl", "roles-dump.jsonl", "roles-everyday.jsonl") : roles.stream();
    Stream<Path> kindFiles = kinds.isEmpty()
        ? usual("labels/kinds-train.tsv", "--kinds", "kinds.tsv", "kinds-components.tsv") : kinds.stream();
    Stream<Path> heldOut =
        calibration == null && roles.isEmpty() ? further("calibration.jsonl") : Stream.ofNullable(calibration);
    return new TrainingData(
        LabelledSentence.read(corpus.file(semeval, "semeval/TRAIN_FILE.TXT", "--semeval")),
        roleFiles.flatMap(file -> RoleLabels.read(file).stream()).toList(),
        heldOut.flatMap(file -> RoleLabels.read(file).stream()).toList(),
        kindFiles.flatMap(file -> KindLabel.read(file).stream()).toList());
  }

  private Stream<Path> usual(String inDataFolder, String option, String... furtherNames) {
    return Stream.concat(Stream.of(corpus.file(null, inDataFolder, option)), further(furtherNames));
  }

  private static Stream<Path> further(String... names) {
    return Stream.of(names).map(FURTHER_LABELS::resolve).filter(Files::exists);
  }
}
