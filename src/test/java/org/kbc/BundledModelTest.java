package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.Lazy;
import org.kbc.common.Progress;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.learn.evaluation.Evaluation;
import org.kbc.learn.evaluation.MatchCounts;
import org.kbc.learn.evaluation.RoleScore;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.LabelledSentence;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.Classifiers;
import org.kbc.method.essential.EssentialAnalyser;
import org.kbc.method.essential.RoleGroup;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.Pages;
import org.kbc.source.folder.FolderSource;
import org.kbc.source.sample.SampleSource;

/** The bundled model keeps the quality that its card claims, on data that it was not trained on. */
class BundledModelTest {
  private static final double A_POINT = 0.01;
  private static final Classifier MODEL = Classifiers.open(null, Classifiers.DEFAULT_ENGINE);
  private static final Evaluation EVALUATION = new Evaluation(MODEL, Progress.NONE);
  private static final Analyser ESSENTIAL = new EssentialAnalyser(MODEL, AnalysisSettings.DEFAULT);
  private static final Lazy<RoleScore> ROLES_ON_DEV = new Lazy<>(() -> rolesOnDev(MODEL));

  @AfterAll
  static void close() {
    MODEL.close();
  }

  @Test
  void classifiesSemEvalRelations() {
    assertThat(EVALUATION.relations(LabelledSentence.read(SharedData.path("semeval/TEST_FILE_FULL.TXT"))))
        .isGreaterThanOrEqualTo(0.86);
  }

  @Test
  void findsComponents() {
    MatchCounts components = ROLES_ON_DEV.get().counts(RoleGroup.COMPONENT.roles());
    assertThat(components.f1()).isGreaterThanOrEqualTo(0.72);
    assertThat(components.precision()).isGreaterThanOrEqualTo(0.75);
  }

  @Test
  void tellsKinds() {
    assertThat(kindsOnDev(MODEL)).isGreaterThanOrEqualTo(0.85);
  }

  @ParameterizedTest
  @CsvSource({"Paper clip, Wire, Staple (fastener)", "Paper clip, Wire, Design", "Transformer, Magnetic core, Flux",
      "Diesel engine, Piston, Diesel fuel"})
  void takesWhatAnEngineerWouldAndLeavesWhatOneWouldNot(String thing, String component, String other) {
    Title title = Title.of(thing);
    Map<Boolean, List<String>> targets = ESSENTIAL.analyse(shelf(List.of(title)).get(title), Scope.FULL)
        .links().stream()
        .collect(Collectors.partitioningBy(link -> link.role() != null && link.role().isComponent(),
            Collectors.mapping(link -> link.target().text(), Collectors.toList())));
    assertThat(targets.get(true)).contains(component);
    assertThat(targets.get(false)).contains(other);
  }

  @Test
  void losesAtMostAPointToPyTorchOnComponentsOrOnKinds() {
    try (Classifier torch = Classifiers.open(null, "pytorch")) {
      RoleScore fast = ROLES_ON_DEV.get();
      RoleScore exact = rolesOnDev(torch);
      assertThat(List.of(RoleGroup.COMPONENT.roles(), List.of(Role.PART), List.of(Role.MATERIAL))).allSatisfy(group ->
              assertThat(fast.counts(group).f1()).isGreaterThanOrEqualTo(exact.counts(group).f1() - A_POINT));
      assertThat(kindsOnDev(MODEL)).isGreaterThanOrEqualTo(kindsOnDev(torch) - A_POINT);
    }
  }

  @ParameterizedTest
  @CsvSource({"Bicycle, 0.5", "Toaster, 0.8"})
  void bothEnginesReachTheSameVerdicts(String title, double minConfidence) {
    Article article = Pages.read(((Lookup.Found) new SampleSource().find(Title.of(title))).page());
    AnalysisSettings settings = new AnalysisSettings(Method.ESSENTIAL, 10, minConfidence);
    try (Classifier reference = Classifiers.open(null, "pytorch")) {
      Analysis fast = new EssentialAnalyser(MODEL, settings).analyse(article, Scope.FULL);
      Analysis exact = new EssentialAnalyser(reference, settings).analyse(article, Scope.FULL);
      assertThat(fast.kind()).isEqualTo(exact.kind());
      assertThat(fast.links().stream().map(Verdict::role))
          .containsExactlyElementsOf(exact.links().stream().map(Verdict::role).toList());
      assertThat(confidences(fast)).hasSizeGreaterThan(5).containsExactly(confidences(exact), within(0.1));
    }
  }

  @Test
  void bothEnginesGiveEverySamplePageTheSameKind() {
    List<Article> articles = new ArrayList<>();
    new SampleSource().scan(1, entry -> entry, entry -> {
      if (entry instanceof Corpus.Entry.Content content) {
        articles.add(Pages.read(content.page()));
      }
    }, Progress.NONE);
    try (Classifier reference = Classifiers.open(null, "pytorch")) {
      assertThat(articles).isNotEmpty().allSatisfy(article ->
          assertThat(MODEL.kind(article).likeliest()).as(article.title().text())
              .isEqualTo(reference.kind(article).likeliest()));
    }
  }

  private static RoleScore rolesOnDev(Classifier classifier) {
    List<RoleLabels> labels = RoleLabels.read(SharedData.path("labels/roles-dev.jsonl"));
    return new Evaluation(classifier, Progress.NONE).roles(new EssentialAnalyser(classifier, AnalysisSettings.DEFAULT),
        labels, shelf(labels.stream().map(RoleLabels::title).toList()));
  }

  private static double kindsOnDev(Classifier classifier) {
    List<KindLabel> labels = KindLabel.read(SharedData.path("labels/kinds-dev.tsv"));
    return new Evaluation(classifier, Progress.NONE)
        .kinds(labels, shelf(labels.stream().map(KindLabel::title).toList()));
  }

  private static double[] confidences(Analysis analysis) {
    return analysis.links().stream().mapToDouble(Verdict::confidence).toArray();
  }

  private static LabelledArticles shelf(List<Title> titles) {
    return LabelledArticles.collect(titles, List.of(new FolderSource(SharedData.path("pages")),
        new FolderSource(SharedData.path("everyday"))), Progress.NONE);
  }
}
