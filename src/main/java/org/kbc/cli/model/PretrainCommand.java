package org.kbc.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.RoleLabels;
import org.kbc.learn.train.Pretraining;
import org.kbc.learn.train.StatementPool;
import org.kbc.learn.train.Trainer;
import org.kbc.model.bert.Bert;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kbc model pretrain}: matching-the-blanks pretraining, which needs no labels. */
@Command(
    name = "pretrain",
    mixinStandardHelpOptions = true,
    description = "Teach a BERT relations from links alone, by matching the blanks. The result is a --base for train.",
    footerHeading = "%nExample:%n",
    footer = "  kbc model pretrain --base bert-base --source pages --out pretrained")
final class PretrainCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Mixin
  private TrainingOptions training;

  @Mixin
  private CorpusOptions corpus;

  @Option(names = "--steps", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int steps = 1000;

  @Option(names = "--skip-roles", paramLabel = "FILE", description = "Leave out the articles of these role labels.")
  private List<Path> skippedRoles = new ArrayList<>();

  @Option(names = "--skip-kinds", paramLabel = "FILE", description = "Leave out the articles of these kind labels.")
  private List<Path> skippedKinds = new ArrayList<>();

  @Override
  public Integer call() {
    Set<Title> skip = Stream.concat(
        skippedRoles.stream().flatMap(file -> RoleLabels.read(file).stream()).map(RoleLabels::title),
        skippedKinds.stream().flatMap(file -> KindLabel.read(file).stream()).map(KindLabel::title))
        .collect(Collectors.toSet());
    try (ProgressBar progress = ProgressBar.onStderr()) {
      Trainer trainer = training.trainer(progress, spec.commandLine().getErr());
      Bert base = training.readBase();
      StatementPool pool = corpus.withCorpora(progress, sources -> Pretraining.mine(sources, skip, progress));
      new Pretraining(pool, steps).run(base, trainer);
    }
    return ExitStatus.DONE;
  }
}
