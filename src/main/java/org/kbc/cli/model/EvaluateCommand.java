package org.kbc.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.ClassifierOptions;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.export.TerminalText;
import org.kbc.learn.evaluation.Evaluation;
import org.kbc.learn.evaluation.MatchCounts;
import org.kbc.learn.evaluation.RoleScore;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.Classifier;
import org.kbc.method.essential.EssentialAnalyser;
import org.kbc.method.essential.RoleGroup;
import org.kbc.method.paper.PaperAnalyser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kbc model evaluate}: the model's figures on labelled data that it was not trained on. */
@Command(
    name = "evaluate",
    mixinStandardHelpOptions = true,
    description = "Measure relations, roles (by both methods) and kinds against labelled data.",
    footerHeading = "%nExamples:%n",
    footer = {"  kbc model evaluate", "  kbc model evaluate --roles my-labels.jsonl --source my-pages --errors"})
final class EvaluateCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Mixin
  private ClassifierOptions model;

  @Mixin
  private CorpusOptions corpus;

  @Option(names = "--semeval", paramLabel = "FILE", description = "Measure relations on these sentences.")
  private @Nullable Path semeval;

  @Option(names = "--roles", paramLabel = "FILE", description = "Measure roles on these labels.")
  private @Nullable Path roles;

  @Option(names = "--kinds", paramLabel = "FILE", description = {"Measure kinds on these labels.",
      "With none of the three, all are measured on the data folder's test and dev files."})
  private @Nullable Path kinds;

  @Option(names = "--min-confidence", paramLabel = "P", description = "For essential. Default: ${DEFAULT-VALUE}.")
  private double minConfidence = AnalysisSettings.DEFAULT.minConfidence();

  @Option(names = "--min-frequency", paramLabel = "N", description = "For paper. Default: ${DEFAULT-VALUE}.")
  private int minFrequency = AnalysisSettings.DEFAULT.minFrequency();

  @Option(names = "--errors", description = "List the links that method essential gets wrong.")
  private boolean errors;

  @Override
  public Integer call() {
    boolean all = semeval == null && roles == null && kinds == null;
    List<LabelledSentence> sentences = all || semeval != null
        ? LabelledSentence.read(corpus.file(semeval, "semeval/TEST_FILE_FULL.TXT", "--semeval")) : List.of();
    List<RoleLabels> roleLabels =
        all || roles != null ? RoleLabels.read(corpus.file(roles, "labels/roles-dev.jsonl", "--roles")) : List.of();
    List<KindLabel> kindLabels =
        all || kinds != null ? KindLabel.read(corpus.file(kinds, "labels/kinds-dev.tsv", "--kinds")) : List.of();
    List<String> report = new ArrayList<>();
    try (Classifier classifier = model.open(); ProgressBar progress = ProgressBar.onStderr()) {
      report.add("Model " + classifier.modelId() + " on " + classifier.engine());
      Evaluation evaluation = new Evaluation(classifier, progress);
      LabelledArticles shelf = corpus.articles(Stream.concat(roleLabels.stream().map(RoleLabels::title),
          KindLabel.articlesNeeded(kindLabels)).toList(), progress);
      if (!sentences.isEmpty()) {
        report.add(String.format(Locale.ROOT, "Relations, %d sentences: SemEval macro-F1 %.2f", sentences.size(),
            100 * evaluation.relations(sentences)));
      }
      if (!kindLabels.isEmpty()) {
        report.add(String.format(Locale.ROOT, "Kinds, %d articles: accuracy %.3f",
            kindLabels.size(), evaluation.kinds(kindLabels, shelf)));
      }
      if (!roleLabels.isEmpty()) {
        report.addAll(roleReport(evaluation, roleLabels, shelf));
      }
    }
    report.forEach(spec.commandLine().getOut()::println);
    return ExitStatus.DONE;
  }

  private List<String> roleReport(Evaluation evaluation, List<RoleLabels> labels, LabelledArticles shelf) {
    RoleScore essential = evaluation.roles(new EssentialAnalyser(
        evaluation.classifier(), new AnalysisSettings(Method.ESSENTIAL, minFrequency, minConfidence)), labels, shelf);
    RoleScore paper = evaluation.roles(new PaperAnalyser(
        evaluation.classifier(), new AnalysisSettings(Method.PAPER, minFrequency, minConfidence)), labels, shelf);
    List<String> lines = new ArrayList<>(List.of(
        "Roles, " + labels.size() + " articles:",
        "  method     role        precision  recall     F1  labelled",
        row("essential", "components", essential.counts(RoleGroup.COMPONENT.roles())),
        row("paper", "components", paper.counts(RoleGroup.COMPONENT.roles()))));
    for (Role role : Role.values()) {
      lines.add(row("essential", role.label(), essential.counts(List.of(role))));
    }
    lines.add(String.format(Locale.ROOT, "  calibration error of the links taken: %.3f",
        essential.calibrationError()));
    essential.judgements().stream().filter(each -> errors && each.isWrong()).forEach(each -> lines.add(
        TerminalText.inert(String.format(Locale.ROOT, "%s: %s is %s, read as %s (%.2f)",
            each.article(), each.target(), each.actual(), each.predicted(), each.confidence()))));
    return lines;
  }

  private static String row(String method, String role, MatchCounts tally) {
    return String.format(Locale.ROOT, "  %-10s %-11s %9.3f %7.3f %6.3f %9d",
        method, role, tally.precision(), tally.recall(), tally.f1(), tally.actual());
  }
}
