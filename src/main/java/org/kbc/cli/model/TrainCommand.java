package org.kbc.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.common.Sha256;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelFolder;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.Openings;
import org.kbc.learn.label.RoleLabels;
import org.kbc.learn.label.ShareLabels;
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
    description = "Fine-tune a BERT on relations, roles, shares and kinds together.",
    footerHeading = "%nExample:%n",
    footer = "  kbc model train --base bert-base --learning-rate 3e-5 --out my-model")
final class TrainCommand implements Callable<Integer> {
  private final Map<String, String> digests = new HashMap<>();

  @Spec
  private CommandSpec spec;

  @Mixin
  private TrainingOptions training;

  @Mixin
  private CorpusOptions corpus;

  @Option(names = "--semeval", paramLabel = "FILE", description = "Default: the data folder's training sentences.")
  private @Nullable Path semeval;

  @Option(names = "--roles", paramLabel = "FILE", description = "Role labels; repeatable. Default: KBC's own.")
  private List<Path> roles = new ArrayList<>();

  @Option(names = "--shares", paramLabel = "FILE",
      description = "Share labels; repeatable. Default: KBC's own; none if --roles is given.")
  private List<Path> shares = new ArrayList<>();

  @Option(names = "--kinds", paramLabel = "FILE", description = "Kind labels; repeatable. Default: KBC's own.")
  private List<Path> kinds = new ArrayList<>();

  @Option(names = "--openings", paramLabel = "FILE",
      description = "Real openings for KBC's own kind labels. Default: the data folder's, or else the articles'.")
  private @Nullable Path openings;

  @Option(names = "--calibration", paramLabel = "FILE", description = {
      "Role labels of articles that are kept from the encoder, and calibrate confidence and shares.",
      "Default: KBC's own; none if --roles is given."})
  private @Nullable Path calibration;

  @Option(names = "--relation-epochs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int relationEpochs = 6;

  @Option(names = "--role-epochs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int roleEpochs = 3;

  @Option(names = "--pair-epochs", paramLabel = "N",
      description = "For shares that were labelled without an article. Default: ${DEFAULT-VALUE}.")
  private int pairEpochs = 6;

  @Option(names = "--kind-epochs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int kindEpochs = 4;

  @Override
  public Integer call() {
    FineTuning.Epochs epochs = new FineTuning.Epochs(relationEpochs, roleEpochs, pairEpochs, kindEpochs);
    try (ProgressBar progress = ProgressBar.onStderr()) {
      Trainer trainer = training.trainer(progress, spec.commandLine().getErr());
      Bert base = training.readBase();
      TrainingData data = readData();
      if (data.heldOut().isEmpty()) {
        trainer.log().accept("Without --calibration, confidences will be the encoder's own, which run high.");
      }
      if (data.shares().isEmpty()) {
        trainer.log().accept("Without --shares, the model will learn none, and each of n alternatives counts 1/n.");
      }
      new FineTuning(data, corpus.articles(data.titles(), progress), epochs)
          .run(base, training.describeBase(), trainer);
    }
    return ExitStatus.DONE;
  }

  private TrainingData readData() {
    boolean usualLinks = roles.isEmpty();
    List<RoleLabels> heldOut = read(Stream.ofNullable(calibration).toList(),
        usualLinks ? List.of(LabelFolder.CALIBRATION) : List.of(), RoleLabels::read);
    List<KindLabel> kindLabels = new ArrayList<>(read(kinds, LabelFolder.KINDS, KindLabel::read));
    if (kinds.isEmpty()) {
      List<KindLabel> titled = KindLabel.read(noted(corpus.labels(LabelFolder.KINDS_OF_OPENINGS)));
      kindLabels.addAll(corpus.fileIfAny(openings, "openings.tsv.gz")
          .map(file -> Openings.attach(titled, noted(file))).orElse(titled));
    }
    return new TrainingData(
        LabelledSentence.read(noted(corpus.file(semeval, "semeval/TRAIN_FILE.TXT", "--semeval"))),
        Stream.concat(read(roles, LabelFolder.ROLES, RoleLabels::read).stream(), heldOut.stream()).toList(),
        read(shares, usualLinks ? LabelFolder.SHARES : List.of(), ShareLabels::read),
        kindLabels,
        heldOut.stream().map(RoleLabels::title).collect(Collectors.toSet()),
        digests);
  }

  private <T> List<T> read(List<Path> given, List<String> usual, Function<Path, List<T>> reader) {
    Stream<Path> files = given.isEmpty() ? usual.stream().map(corpus::labels) : given.stream();
    return files.flatMap(file -> reader.apply(noted(file)).stream()).toList();
  }

  /** Records the file's digest for the model's manifest. */
  private Path noted(Path file) {
    digests.put(String.valueOf(file.getFileName()), Sha256.hexOf(file));
    return file;
  }
}
