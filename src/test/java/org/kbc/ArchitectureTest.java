package org.kbc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
      List.of("org.kbc.cli..", "org.kbc.spark.."));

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

  @ParameterizedTest
  @CsvSource({"ai.djl..,org.kbc.model..", "edu.stanford..,org.kbc.phrase..", "okhttp3..,org.kbc.source.live..",
      "picocli..,org.kbc.cli..", "org.jline..,org.kbc.cli.."})
  void aHeavyLibraryStaysBehindOnePackage(String library, String owner) {
    noClasses().that().resideOutsideOfPackages(owner, "org.kbc.spark..", "org.kbc.learn.train..")
        .should().dependOnClassesThat().resideInAPackage(library).check(Product.CLASSES);
  }
}
