package org.kbc.method.essential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.RulesVersion;
import org.kbc.wikitext.WikitextReader;

class EssentialAnalyserTest {
  private static final Article CART = WikitextReader.read(Title.of("Cart"), 3, "",
      "A cart has a [[wheel]] and an [[axle]], and was used in [[Sumer]].");

  private final List<Title> asked = new ArrayList<>();

  @Test
  void takesTheLinksThatReachTheConfidenceAndSaysWhyTheRestAreLeft() {
    assertThat(analyser(0.5).analyse(CART, Scope.FULL).links()).extracting(Verdict::role, Verdict::reason)
        .containsExactly(
            tuple(Role.PART, "reads as part"),
            tuple(null, "its likeliest role, part, is under the minimum confidence of 0.5"),
            tuple(null, "screened out: unlike anything that has a role"));
  }

  @Test
  void aLowerConfidenceAcceptsMoreOfTheSameStoredAnalysis() {
    assertThat(analyser(0.3).analyse(CART, Scope.FULL).links()).extracting(Verdict::role)
        .containsExactly(Role.PART, Role.PART, null);
    assertThat(analyser(0.5).analyse(CART, Scope.FULL).links().stream().map(analyser(0.3)::decide))
        .containsExactlyElementsOf(analyser(0.3).analyse(CART, Scope.FULL).links());
    assertThat(analyser(0.3).id()).isEqualTo(analyser(0.5).id());
  }

  @Test
  void theIdNamesTheRulesTheModelAndTheEngine() {
    assertThat(analyser(0.5).id()).contains("/" + RulesVersion.CURRENT + " ", "model=fixed", "engine=none");
  }

  @ParameterizedTest
  @EnumSource(names = {"LEAF", "INDUSTRIAL"})
  void readsNoLinksOfWhatWillNotBeExpanded(Scope scope) {
    Analysis analysis = analyser(0.5).analyse(CART, scope);
    assertThat(analysis.kind()).isEqualTo(Kind.PREINDUSTRIAL);
    assertThat(analysis.kindConfidence()).isEqualTo(0.6);
    assertThat(analysis.linksJudged()).isFalse();
    assertThat(asked).isEmpty();
  }

  private Analyser analyser(double minConfidence) {
    return new EssentialAnalyser(new Fixed(), new AnalysisSettings(Method.ESSENTIAL, 10, minConfidence));
  }

  private final class Fixed implements Classifier {
    @Override
    public List<LinkReading> links(Article article) {
      asked.add(article.title());
      return List.of(reading("Wheel", Role.PART, 0.9), reading("Axle", Role.PART, 0.4), reading("Sumer", null, 0));
    }

    private LinkReading reading(String target, Role role, double confidence) {
      return new LinkReading(Title.of(target), "", List.of(target), 1, role, confidence, List.of(), 0, null);
    }

    @Override
    public KindEstimate kind(Article article) {
      return new KindEstimate(0.3, 0.6, 0.1, 0);
    }

    @Override
    public List<String> relations(List<String> markedSentences) {
      throw new AssertionError("method essential asks for no relations");
    }

    @Override
    public String modelId() {
      return "fixed";
    }

    @Override
    public String engine() {
      return "none";
    }

    @Override
    public void close() { }
  }
}
