package org.kbc;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.source.PageSource;
import org.kbc.source.dump.Dumps;
import org.kbc.tree.Grower;

class ArchitectureTest {
  /** Each package may use only those of earlier rows. A subpackage belongs to its parent. */
  private static final List<List<String>> ORDER = List.of(
      List.of("org.kbc.common.."),
      List.of("org.kbc.article.."),
      List.of("org.kbc.html..", "org.kbc.wikitext.."),
      List.of("org.kbc.source.."),
      List.of("org.kbc.phrase.."),
      List.of("org.kbc.component..", "org.kbc.model.."),
      List.of("org.kbc.method..", "org.kbc.tree.."),
      List.of("org.kbc.learn.."),
      List.of("org.kbc.export.."),
      List.of("org.kbc.store.."),
      List.of("org.kbc"),
      List.of("org.kbc.batch..", "org.kbc.corpus..", "org.kbc.extract.."),
      List.of("org.kbc.cli.."),
      List.of("org.kbc.spark.."));

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int row = 0; row < ORDER.size(); row++) {
      for (String user : ORDER.get(row)) {
        String[] forbidden = ORDER.subList(row, ORDER.size()).stream().flatMap(List::stream)
            .filter(name -> !name.equals(user)).toArray(String[]::new);
        // The Spark job is compiled only under its own profile.
        noClasses().that().resideInAPackage(user).should().dependOnClassesThat().resideInAnyPackage(forbidden)
            .allowEmptyShould(user.contains("spark")).check(Product.CLASSES);
      }
    }
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    noClasses().should().resideOutsideOfPackages(ORDER.stream().flatMap(List::stream).toArray(String[]::new))
        .check(Product.CLASSES);
  }

  @Test
  void theModelKnowsTokensAndNoArticles() {
    noClasses().that().resideInAPackage("org.kbc.model..").should().dependOnClassesThat(
        resideInAPackage("org.kbc..").and(resideOutsideOfPackages("org.kbc.model..", "org.kbc.common..")))
        .check(Product.CLASSES);
  }

  @Test
  void aTreeGrowsFromAnalysesAlone() {
    noClasses().that().resideInAnyPackage("org.kbc.tree..", "org.kbc.component..").should().dependOnClassesThat()
        .resideInAnyPackage("org.kbc.source..", "org.kbc.html..", "org.kbc.wikitext..").check(Product.CLASSES);
  }

  @Test
  void theStoreBuildsNoSourceButItsOwnWrapper() {
    noClasses().that().resideInAPackage("org.kbc.store..").should().callConstructorWhere(
        target(owner(assignableTo(PageSource.class).and(resideOutsideOfPackages("org.kbc.store..")))))
        .orShould().dependOnClassesThat().belongToAnyOf(Dumps.class).check(Product.CLASSES);
  }

  @Test
  void theFacadeIsTheOneWayToAScore() {
    noClasses().that().resideOutsideOfPackages("org.kbc", "org.kbc.tree..", "org.kbc.learn.evaluation..")
        .should().dependOnClassesThat().belongToAnyOf(Grower.class).check(Product.CLASSES);
    noClasses().that().resideInAPackage("org.kbc.batch..")
        .should().dependOnClassesThat().belongToAnyOf(Pipeline.class).check(Product.CLASSES);
  }

  /** A wikitext node and a tree's node are both API, and so keep their name. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(Product.CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName)
        .filter(name -> !name.equals("package-info") && !name.equals("Node"))).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"ai.djl..,org.kbc.model..", "edu.stanford..,org.kbc.phrase..", "okhttp3..,org.kbc.source.live..",
      "ai.onnx..,org.kbc.model.onnx..", "picocli..,org.kbc.cli..", "org.jline..,org.kbc.cli.."})
  void aHeavyLibraryStaysBehindOnePackage(String library, String owner) {
    noClasses().that().resideOutsideOfPackages(owner, "org.kbc.spark..", "org.kbc.learn.train..")
        .should().dependOnClassesThat().resideInAPackage(library).check(Product.CLASSES);
  }
}
