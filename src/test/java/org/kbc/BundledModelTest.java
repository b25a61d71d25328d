package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.Lazy;
import org.kbc.common.Progress;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Scope;
import org.kbc.learn.evaluation.Evaluation;
import org.kbc.learn.evaluation.MatchCounts;
import org.kbc.learn.evaluation.ScoreError;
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
import org.kbc.method.Classifiers;
import org.kbc.method.essential.EssentialAnalyser;
import org.kbc.method.essential.LinkReading;
import org.kbc.method.essential.RoleGroup;
import org.kbc.source.Lookup;
import org.kbc.source.Pages;
import org.kbc.source.folder.FolderSource;
import org.kbc.source.sample.SampleSource;

/** The bundled model stays within three points of its card, on data that it was not trained on. */
class BundledModelTest {
  private static final Path LABELS = Path.of("data", "labels");
  private static final double A_POINT = 0.01;
  private static final Classifier MODEL = Classifiers.open(null, Classifiers.DEFAULT_ENGINE);
  private static final Analyser ESSENTIAL = new EssentialAnalyser(MODEL, AnalysisSettings.DEFAULT);
  private static final Lazy<MatchCounts> COMPONENTS_ON_DEV = new Lazy<>(() -> componentsOnDev(MODEL));

  @AfterAll
  static void close() {
    MODEL.close();
  }

  @Test
  void classifiesSemEvalRelations() {
    List<LabelledSentence> sentences = LabelledSentence.read(SharedData.path("semeval/TEST_FILE_FULL.TXT"));
    assertThat(new Evaluation(MODEL, Progress.NONE).relations(sentences)).isGreaterThanOrEqualTo(0.86);
  }

  @Test
  void findsComponents() {
    assertThat(COMPONENTS_ON_DEV.get().f1()).isGreaterThanOrEqualTo(0.76);
    assertThat(COMPONENTS_ON_DEV.get().precision()).isGreaterThanOrEqualTo(0.70);
  }

  @Test
  void tellsKinds() {
    assertThat(kindsOnDev(MODEL)).isGreaterThanOrEqualTo(0.90);
  }

  @Test
  void scoresThingsNearTheirLabelledScores() {
    List<ShareLabels> labels =
        LabelFolder.SHARES_OF_COMPONENTS.stream().flatMap(name -> ShareLabels.read(LABELS.resolve(name)).stream())
            .toList();
    ShareEvaluation trees = new ShareEvaluation(new FolderSource(SharedData.path("pages")), ESSENTIAL, labels);
    ShareFigures figures = ShareLabels.read(LABELS.resolve(LabelFolder.DEV_SHARES)).stream().map(trees::of)
        .reduce(ShareFigures.EMPTY, ShareFigures::plus);

    assertThat(figures.shares().f1()).isGreaterThanOrEqualTo(0.66);
    assertThat(figures.part(each -> each.factor() <= 1.5)).isGreaterThanOrEqualTo(0.68);
    assertThat(figures.part(each -> each.factor() > 2)).isLessThanOrEqualTo(0.19);
    assertThat(figures.part(ScoreError::isInsideInterval)).isGreaterThanOrEqualTo(0.745);
    assertThat(figures.median(ScoreError::width)).isLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"Paper clip, Wire, Staple (fastener)", "Paper clip, Wire, Design", "Diesel engine, Piston, Diesel fuel",
      "Smartphone, Lithium-ion battery, Mobile phone"})
  void acceptsWhatAnEngineerWouldOfAnUnseenArticle(String thing, String component, String other) {
    Title title = Title.of(thing);
    assertThat(LabelFolder.trainedThings(LABELS::resolve)).doesNotContain(title);
    Map<Boolean, List<String>> targets = ESSENTIAL.analyse(articles(List.of(title)).get(title), Scope.FULL)
        .links().stream()
        .collect(Collectors.partitioningBy(link -> RoleGroup.COMPONENT.includes(link.role()),
            Collectors.mapping(link -> link.target().text(), Collectors.toList())));
    assertThat(targets.get(true)).contains(component);
    assertThat(targets.get(false)).contains(other);
  }

  /** These kinds are in the training labels, though the sample's text is not. */
  @ParameterizedTest
  @CsvSource({"Stainless steel, true", "Nichrome, true", "Aluminium, true", "Steel, false", "Copper, false"})
  void aModernMetalCountsAndAnAncientOneDoesNot(String title, boolean industrial) {
    assertThat(MODEL.kind(sample(title)).likeliest() == Kind.INDUSTRIAL).isEqualTo(industrial);
  }

  @Test
  void losesAtMostAPointToPyTorchOnComponentsOrOnKinds() {
    try (Classifier torch = Classifiers.open(null, "pytorch")) {
      assertThat(COMPONENTS_ON_DEV.get().f1()).isGreaterThanOrEqualTo(componentsOnDev(torch).f1() - A_POINT);
      assertThat(kindsOnDev(MODEL)).isGreaterThanOrEqualTo(kindsOnDev(torch) - A_POINT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bicycle", "Toaster"})
  void bothEnginesGiveNearlyTheSameConfidences(String title) {
    try (Classifier torch = Classifiers.open(null, "pytorch")) {
      assertThat(MODEL.kind(sample(title)).industrial()).isCloseTo(torch.kind(sample(title)).industrial(), within(0.1));
      assertThat(confidences(MODEL, sample(title))).hasSizeGreaterThan(5)
          .containsExactly(confidences(torch, sample(title)), within(0.1));
    }
  }

  private static MatchCounts componentsOnDev(Classifier classifier) {
    List<RoleLabels> labels = RoleLabels.read(LABELS.resolve(LabelFolder.DEV_ROLES));
    return new Evaluation(classifier, Progress.NONE).roles(new EssentialAnalyser(classifier, AnalysisSettings.DEFAULT),
        labels, articles(labels.stream().map(RoleLabels::title).toList())).counts(RoleGroup.COMPONENT.roles());
  }

  private static double kindsOnDev(Classifier classifier) {
    List<KindLabel> labels = KindLabel.read(LABELS.resolve(LabelFolder.DEV_KINDS));
    return new Evaluation(classifier, Progress.NONE)
        .kinds(labels, articles(labels.stream().map(KindLabel::title).toList()));
  }

  private static double[] confidences(Classifier classifier, Article article) {
    return classifier.links(article).stream().mapToDouble(LinkReading::confidence).toArray();
  }

  private static Article sample(String title) {
    return Pages.read(((Lookup.Found) new SampleSource().find(Title.of(title))).page());
  }

  private static LabelledArticles articles(List<Title> titles) {
    return LabelledArticles.collect(titles, List.of(new FolderSource(SharedData.path("pages")),
        new FolderSource(SharedData.path("everyday"))), Progress.NONE);
  }
}
