package org.kbc.method.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Article;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.method.Classifier;
import org.kbc.method.RulesVersion;
import org.kbc.method.essential.LinkReading;
import org.kbc.phrase.Markup;

class PaperAnalyserTest {
  private final List<String> marked = new ArrayList<>();

  @Test
  void everyLinkGetsAVerdictWithItsReason() {
    Analysis analysis = analyse(2, "Mill (building)",
        "A mill has a [[water wheel]]. Water wheels turn the [[millstone]]. Mills stood in [[Orl Vale]].",
        "Orl Vale grew [[rye]] and [[oat]]s. Rye is dark. Oats feed the mill.",
        "* A [[sack]] of sacks");

    assertThat(analysis.links())
        .extracting(verdict -> verdict.target().text(), Verdict::frequency, Verdict::role, Verdict::reason)
        .containsExactly(
            tuple("Water wheel", 2, Role.PART, "Component-Whole(e2,e1) has 1 of 1 vote"),
            tuple("Millstone", 1, null, "mentioned once, under the minimum of 2"),
            tuple("Orl Vale", 2, null, "a proper noun"),
            tuple("Rye", 2, null, "never shares a sentence with the article's title"),
            tuple("Oat", 2, null, "read only as Other, Cause-Effect or Message-Topic, which do not vote"),
            tuple("Sack", 2, null, "linked only in a list or caption"));
    assertThat(analysis.links().get(0).evidence())
        .containsExactly(new Evidence("A mill has a water wheel.", "Component-Whole(e2,e1)"));
  }

  @Test
  void aGroupHoldsTheFirstAnchorItsPluralAndItsAcronymAndCaptionsCount() {
    Analysis analysis = analyse(1, "Lamp",
        "A [[LED lamp|light-emitting diode]] (LED) led to change. Some [[LED lamp|bulbs]] glow.", "| Two LEDs");

    assertThat(analysis.links().get(0).phrases())
        .containsExactly("light-emitting diode", "light-emitting diodes", "LED", "LEDs");
    assertThat(analysis.links().get(0).frequency()).isEqualTo(3);
    assertThat(analysis.vocabulary().acronyms()).containsExactly(Map.entry("LED", "light-emitting diode"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = ';', textBlock = """
      It came from [[Orl]].                    ; true
      [[Orlvale]] is far.                      ; true
      It was run by [[NASA]].                  ; true
      It flew on [[Apollo 11]].                ; true
      [[Steel]] is hard.                       ; false
      It runs the [[Otto cycle]].              ; false
      It has [[Random-access memory|RAM]].     ; false
      It has a [[Diesel]], as diesels last.    ; false
      """)
  void dropsATargetOnlyIfEveryMentionIsAProperNoun(String text, boolean dropped) {
    assertThat(analyse(1, "Mill", text).links().get(0).reason().equals("a proper noun")).isEqualTo(dropped);
  }

  @Test
  void marksEveryPairWithThePrincipalAsE1() {
    analyse(1, "Mouse", "The [[ball]] of a mouse wears, so mice fail.");

    assertThat(marked).containsExactly(
        "The [E2]ball[/E2] of a [E1]mouse[/E1] wears, so mice fail.",
        "The [E2]ball[/E2] of a mouse wears, so [E1]mice[/E1] fail.");
  }

  @Test
  void theLongestPhraseWinsAnOverlap() {
    analyse(1, "Bicycle", "A bicycle has a [[bicycle chain]]. A [[chain]] rusts. A [[Safety bicycle|bicycle]] rolls.");

    assertThat(marked).containsExactly("A [E1]bicycle[/E1] has a [E2]bicycle chain[/E2].");
  }

  @Test
  void markersInThePageStayText() {
    Analysis analysis = analyse(1, "Mill", "A mill has [E2] a <b x> [[wheel]] [/e1] in the U.S.");

    assertThat(marked).containsExactly("A [E1]mill[/E1] has (E2) a <b x> [E2]wheel[/E2] (/e1) in the U.S.");
    assertThat(analysis.links().get(0).evidence().get(0).sentence()).contains("has [E2] a");
  }

  @Test
  void aLongSentenceIsCutToAWindowAroundBothEntities() {
    String filler = "old ".repeat(120);
    analyse(1, "Mill", "The " + filler + "mill has a [[wheel]] " + filler + "now.",
        "The mill " + filler + "[[gear]] " + filler + "turns.");

    assertThat(marked).hasSize(2).allSatisfy(text -> assertThat(text.split(" ")).hasSizeBetween(76, 81));
    assertThat(marked.get(0)).contains("old [E1]mill[/E1] has a [E2]wheel[/E2] old");
    assertThat(marked.get(1)).contains("The [E1]mill[/E1] old", "old ... old", "old [E2]gear[/E2] old");
  }

  @Test
  void aSentenceOfNothingButMentionsGivesABoundedNumberOfPairs() {
    analyse(1, "Mill", "A [[gear]] " + "mill gear ".repeat(190) + "turns.");

    assertThat(marked).hasSize(50);
  }

  @Test
  void aSectionIsNamedOnlyIfNoLinkIsToTheWholeArticle() {
    Analysis analysis = analyse(1, "Mill", "A [[gear#Teeth|tooth]], a [[wheel#Rim|rim]], a [[wheel]] and a [[mill]].");

    assertThat(analysis.links()).extracting(Verdict::fragment).containsExactly("Teeth", "");
  }

  @Test
  void aLeafGetsItsKindAndNoJudgement() {
    Analysis analysis = analyser(1).analyse(Markup.article("Mill", "A mill has a [[wheel]]."), Scope.LEAF);

    assertThat(analysis.kind()).isEqualTo(Kind.PREINDUSTRIAL);
    assertThat(analysis.linksJudged()).isFalse();
    assertThat(marked).isEmpty();
  }

  @Test
  void theIdNamesTheRulesTheSettingTheModelAndTheEngine() {
    assertThat(analyser(3).id()).contains("/" + RulesVersion.CURRENT + " ", "has-means-part", "engine=")
        .isNotEqualTo(analyser(4).id());
  }

  private Analysis analyse(int minFrequency, String title, String... blocks) {
    return analyser(minFrequency).analyse(Markup.article(title, blocks), Scope.FULL);
  }

  private PaperAnalyser analyser(int minFrequency) {
    return new PaperAnalyser(new HasMeansPart(), new AnalysisSettings(Method.PAPER, minFrequency, 0.5));
  }

  private final class HasMeansPart implements Classifier {
    @Override
    public List<String> relations(List<String> sentences) {
      marked.addAll(sentences);
      return sentences.stream().map(text -> text.contains("[/E1] has") ? "Component-Whole(e2,e1)" : "Other").toList();
    }

    @Override
    public KindEstimate kind(Article article) {
      return KindEstimate.of(Kind.PREINDUSTRIAL);
    }

    @Override
    public List<LinkReading> links(Article article) {
      throw new AssertionError("method paper asks for no roles");
    }

    @Override
    public String modelId() {
      return "has-means-part";
    }

    @Override
    public String engine() {
      return "none";
    }

    @Override
    public void close() { }
  }
}
