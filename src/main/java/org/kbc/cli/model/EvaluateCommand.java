package org.kbc.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.Pipeline;
import org.kbc.article.Title;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.ClassifierOptions;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.learn.evaluation.Evaluation;
import org.kbc.learn.evaluation.RoleScore;
import org.kbc.learn.evaluation.ShareEvaluation;
import org.kbc.learn.evaluation.ShareFigures;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelFolder;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.source.PageSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kbc model evaluate}: the model's figures on labelled data that it was not trained on. */
@Command(
    name = "evaluate",
    mixinStandardHelpOptions = true,
    description = "Measure scores, shares, roles (by both methods), kinds and relations against labelled data.",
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

  @Option(names = "--shares", paramLabel = "FILE",
      description = "Measure shares and scores on these labels. Trees are grown in the first source.")
  private @Nullable Path shares;

  @Option(names = "--kinds", paramLabel = "FILE", description = {"Measure kinds on these labels.",
      "With none of the four, all are measured, on KBC's own dev labels and the data folder's test sentences."})
  private @Nullable Path kinds;

  @Option(names = "--min-confidence", paramLabel = "P", description = "For essential. Default: ${DEFAULT-VALUE}.")
  private double minConfidence = AnalysisSettings.DEFAULT.minConfidence();

  @Option(names = "--min-frequency", paramLabel = "N", description = "For paper. Default: ${DEFAULT-VALUE}.")
  private int minFrequency = AnalysisSettings.DEFAULT.minFrequency();

  @Option(names = "--errors", description = "List the links that method essential gets wrong, and each score.")
  private boolean errors;

  @Override
  public Integer call() {
    List<RoleLabels> roleLabels = chosen(roles, LabelFolder.DEV_ROLES).map(RoleLabels::read).orElse(List.of());
    List<ShareLabels> shareLabels = chosen(shares, LabelFolder.DEV_SHARES).map(ShareLabels::read).orElse(List.of());
    List<KindLabel> kindLabels = chosen(kinds, LabelFolder.DEV_KINDS).map(KindLabel::read).orElse(List.of());
    Optional<List<LabelledSentence>> sentences = (measuresAll()
        ? corpus.fileIfAny(null, "semeval/TEST_FILE_FULL.TXT") : Optional.ofNullable(semeval))
        .map(LabelledSentence::read);
    List<String> report = new ArrayList<>();
    try (Classifier classifier = model.open(); ProgressBar progress = ProgressBar.onStderr()) {
      report.add("Model " + classifier.modelId() + " on " + classifier.engine());
      Evaluation evaluation = new Evaluation(classifier, progress);
      LabelledArticles articles = corpus.articles(Stream.of(roleLabels.stream().map(RoleLabels::title),
          shareLabels.stream().map(ShareLabels::title), KindLabel.articlesNeeded(kindLabels))
          .flatMap(titles -> titles).distinct().toList(), progress);
      long changed = measuresAll() ? corpus.changedSinceLabelled(articles) : 0;
      if (changed > 0) {
        report.add(changed + " articles are not the revisions that were labelled; their new links count as wrong.");
      }
      if (!shareLabels.isEmpty()) {
        report.addAll(corpus.withSources(progress, all -> shareReport(evaluation, all.get(0), shareLabels)));
      }
      if (!roleLabels.isEmpty()) {
        report.addAll(roleReport(evaluation, roleLabels, articles));
      }
      if (!kindLabels.isEmpty()) {
        report.add(EvaluationText.format(
            "Kinds, %d articles: accuracy %.3f", kindLabels.size(), evaluation.kinds(kindLabels, articles)));
      }
      sentences.ifPresent(all -> report.add(EvaluationText.format(
          "Relations, %d sentences: SemEval macro-F1 %.2f", all.size(), 100 * evaluation.relations(all))));
      if (sentences.isEmpty() && measuresAll()) {
        report.add("Relations were not measured: name the SemEval test sentences with --semeval or --data.");
      }
    }
    report.forEach(spec.commandLine().getOut()::println);
    return ExitStatus.DONE;
  }

  private boolean measuresAll() {
    return semeval == null && roles == null && shares == null && kinds == null;
  }

  private Optional<Path> chosen(@Nullable Path given, String usual) {
    return measuresAll() ? Optional.of(corpus.labels(usual)) : Optional.ofNullable(given);
  }

  private Analyser analyser(Classifier classifier, Method method) {
    return Pipeline.analyser(classifier, new AnalysisSettings(method, minFrequency, minConfidence));
  }

  private List<String> roleReport(Evaluation evaluation, List<RoleLabels> labels, LabelledArticles articles) {
    RoleScore essential = evaluation.roles(analyser(evaluation.classifier(), Method.ESSENTIAL), labels, articles);
    RoleScore paper = evaluation.roles(analyser(evaluation.classifier(), Method.PAPER), labels, articles);
    List<String> lines = new ArrayList<>(EvaluationText.roles(labels.size(), essential, paper));
    if (errors) {
      lines.addAll(EvaluationText.roleErrors(essential));
    }
    return lines;
  }

  private List<String> shareReport(Evaluation evaluation, PageSource source, List<ShareLabels> things) {
    Stream<ShareLabels> ofComponents =
        LabelFolder.SHARES_OF_COMPONENTS.stream().flatMap(name -> ShareLabels.read(corpus.labels(name)).stream());
    ShareEvaluation trees = new ShareEvaluation(source, analyser(evaluation.classifier(), Method.ESSENTIAL),
        Stream.concat(ofComponents, things.stream()).toList());
    Set<Title> trained = LabelFolder.trainedThings(corpus::labels);
    ShareFigures all = ShareFigures.EMPTY;
    ShareFigures unseen = ShareFigures.EMPTY;
    for (ShareLabels thing : things) {
      evaluation.progress().update("Scores", all.things(), things.size());
      ShareFigures figures = trees.of(thing);
      all = all.plus(figures);
      unseen = trained.contains(thing.title()) ? unseen : unseen.plus(figures);
    }
    List<String> lines = new ArrayList<>(EvaluationText.shares(all.things() == 1 ? "thing" : "things", all));
    if (trees.unlabelledComponents() > 0) {
      lines.add("  left out: the links of " + trees.unlabelledComponents() + " components that have no labels");
    }
    if (unseen.things() > 0 && unseen.things() < all.things()) {
      lines.addAll(EvaluationText.shares("of those things, whose links are in none of KBC's training labels", unseen));
    }
    if (errors) {
      lines.addAll(EvaluationText.scoreErrors(all));
    }
    return lines;
  }
}
