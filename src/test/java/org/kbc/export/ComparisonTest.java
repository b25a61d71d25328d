package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kbc.tree.Result;

class ComparisonTest {
  private static final Result TORCH = Results.flat("Torch", Map.of("Bulb", 20, "Switch", 6, "Battery", 30));

  @Test
  void putsScoresSideBySideAndSumsWhatItDoesNotList() {
    assertThat(new Comparison(List.of(TORCH, Results.lamp())).text(3)).startsWith("""
                            Torch      Lamp
        KBC score              57        38
          interval       57 to 57  38 to 38
          shared by all        23        23
          its own              34        15
        Nodes                   4         8
        Missing pages           0         1
        Coverage             100%       88%

        How often each column outscores
          Torch                 -        0%
          Lamp               100%         -

        In common
          Bulb                 20        20
          Switch                6         3

        What makes the difference
          Battery              30         -
          Lamp                  -        10
          Tungsten              -         5
          and 2 more            7         3
        """);
  }

  @Test
  void aDoubtfulScoreOutscoresASureOneInsideItsIntervalAboutHalfTheTime() throws IOException {
    Comparison comparison = new Comparison(List.of(Results.oven(), TORCH));
    JsonNode entities = new ObjectMapper().readTree(comparison.json()).get("entities");

    assertThat(entities.at("/0/outscores/0").isNull()).isTrue();
    assertThat(entities.at("/0/outscores/1").asDouble()).isBetween(0.4, 0.6)
        .isCloseTo(1 - entities.at("/1/outscores/0").asDouble(), within(1e-9));
    assertThat(entities.at("/0/interval/high").asDouble()).isEqualTo(164.41478446);
    assertThat(Figures.texts(comparison.figure(Figure.Width.COLUMN))).containsSequence("Oven", "65", "(20–164)");
  }

  @Test
  void theDifferencesAddUpToTheGapBetweenTwoScores() {
    double gap = new Comparison(List.of(TORCH, Results.lamp())).differences().stream()
        .mapToDouble(item -> item.adds().get(0).orElse(0) - item.adds().get(1).orElse(0)).sum();
    assertThat(gap).isEqualTo(57 - 38);
  }

  @Test
  void whatOnlySomeOfThreeHoldIsADifference() {
    Comparison three = new Comparison(List.of(TORCH, Results.lamp(), Results.flat("Fan", Map.of("Switch", 6))));
    assertThat(three.common()).map(Comparison.Item::title).containsExactly("Switch");
    assertThat(three.differences()).map(Comparison.Item::title).contains("Bulb");
    assertThat(three.shared()).isEqualTo(3);
  }

  @Test
  void aThingComparedWithItselfHasNoDifference() {
    assertThat(new Comparison(List.of(TORCH, TORCH)).text(5)).contains("What makes the difference: nothing");
  }

  @Test
  void jsonGivesNullWhereATreeLacksAThing() throws IOException {
    JsonNode json = new ObjectMapper().readTree(new Comparison(List.of(TORCH, Results.lamp())).json());
    assertThat(json.at("/differences/0")).hasToString("{\"title\":\"Battery\",\"adds\":[30,null]}");
    assertThat(json.get("entities").findValuesAsText("own")).containsExactly("34", "15");
    assertThat(json.at("/entities/1/revisions/Bulb").intValue()).isEqualTo(102);
    assertThat(json.at("/provenance/model").asText()).isEqualTo("abc123");
  }

  @Test
  void namesTheTreeThatIsIncomplete() {
    Result cut = Results.with(Results.lamp(), Results.PROVENANCE, false, Results.CONTROLS);
    assertThat(new Comparison(List.of(TORCH, cut)).text(5))
        .contains("Lamp: The tree is incomplete.", "Lamp: " + Results.CONTROLS_MADE_INERT);
  }
}
