package org.kbc.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.Product;

class RulesVersionTest {
  private static final String RULE = "src/main/java/org/kbc/method/essential/Rule.java";
  private static final String CODE = """
      /** A rule. */
      class Rule {
        char quote = '"'; // It's a quote.
        String url = "a \\" b // c";
        String block = \"""
            one " /* two */
            \""";
        double margin = 0.25;
      }
      """;

  @TempDir
  private Path checkout;
  private String before;

  @BeforeEach
  void writeCheckout() throws IOException {
    Files.copy(Path.of("pom.xml"), checkout.resolve("pom.xml"));
    write(RULE, CODE);
    write("src/main/resources/org/kbc/phrase/words.txt", "a\nb\n");
    before = RulesDigest.ofCheckout(checkout);
  }

  @Test
  void isTheDigestOfThisCheckout() throws IOException {
    assertThat(RulesVersion.CURRENT).matches("[0-9a-f]{12}").isEqualTo(RulesDigest.ofCheckout(Path.of("")));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"0.25|0.26", "// c|// d", "b //|b  //", "/* two */|/* three */"})
  void changesWithAnyCodeOrLiteral(String old, String changed) throws IOException {
    write(RULE, CODE.replace(old, changed));
    assertThat(RulesDigest.ofCheckout(checkout)).isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/java/org/kbc/wikitext/parser/New.java", "src/main/java/org/kbc/source/Pages.java",
      "src/main/java/org/kbc/model/onnx/New.java", "src/main/resources/org/kbc/phrase/words.txt"})
  void changesWithAReaderAnEngineOrAResource(String file) throws IOException {
    write(file, "other");
    assertThat(RulesDigest.ofCheckout(checkout)).isNotEqualTo(before);
  }

  @Test
  void changesWithALibraryThatBearsOnAnalyses() throws IOException {
    write("pom.xml", Files.readString(Path.of("pom.xml")).replace("<jsoup.version>", "<jsoup.version>9"));
    assertThat(RulesDigest.ofCheckout(checkout)).isNotEqualTo(before);
  }

  @Test
  void outlastsCommentsLayoutLineEndsAndOtherCode() throws IOException {
    write(RULE, CODE.replace("A rule.", "The rule.").replace("It's a quote.", "").replace(" = 0", " =\n    0")
        .replace("\n", "\r\n"));
    write("src/main/resources/org/kbc/phrase/words.txt", "a\r\nb\r\n");
    write("src/main/java/org/kbc/method/.DS_Store", "any");
    write("src/main/java/org/kbc/export/Writer.java", "any");
    write("src/main/java/org/kbc/source/live/Fetcher.java", "any");
    assertThat(RulesDigest.ofCheckout(checkout)).isEqualTo(before);
  }

  @Test
  void coversAllThatTheMethodsUseButForErrorsAndFiles() {
    Set<String> seen = new TreeSet<>();
    Deque<JavaClass> waiting =
        new ArrayDeque<>(Product.CLASSES.that(JavaClass.Predicates.resideInAPackage("org.kbc.method..")));
    while (!waiting.isEmpty()) {
      JavaClass next = waiting.remove();
      if (next.getName().startsWith("org.kbc.") && seen.add(next.getName())) {
        next.getDirectDependenciesFromSelf().forEach(use -> waiting.add(use.getTargetClass()));
      }
    }
    assertThat(seen).contains("org.kbc.source.Pages").filteredOn(name -> !name.startsWith("org.kbc.common."))
        .allMatch(name -> RulesDigest.covers(name.substring("org.kbc.".length()).replace('.', '/')));
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(checkout.resolve(file).getParent());
    Files.writeString(checkout.resolve(file), text);
  }
}
