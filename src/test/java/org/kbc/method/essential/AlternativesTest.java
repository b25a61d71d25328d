package org.kbc.method.essential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.phrase.Markup;

class AlternativesTest {
  @ParameterizedTest
  @CsvSource(delimiter = ';', textBlock = """
      The frame is of [[steel]] or [[wood]].                                       ; 1 1
      It has a [[motor]] and a case of [[steel]], cast [[zinc]] (rarely), or [[wood]]. ; 0 1 1 1
      It is of [[steel]], [[zinc]], tin or lead.                                   ; 1 1
      It is coated with [[zinc]] or with coloured [[plastic]].                     ; 1 1
      It has a [[frame]], a [[chain]] or [[belt]], and a [[saddle]].               ; 0 1 1 0
      Rims are [[steel]] or [[wood]]. Pads are [[cork]] or [[rubber]].             ; 1 1 2 2
      Rims are [[steel]] or [[wood]]. Nuts are [[steel]] or [[brass]].             ; 1 1 0
      Rims are [[steel]] or [[wood]]. Old ones were [[steel]], [[wood]] or [[cane]]. ; 1 1 1
      A [[foil bearing]] may be fitted instead of a [[ball bearing]].              ; 1 1
      Common types are the [[arc lamp]], the [[gas lamp]] and the [[sodium lamp]]. ; 1 1 1
      """)
  void componentsOfferedAsAChoiceShareANumber(String text, String numbers) {
    assertThat(numbers(text)).isEqualTo(numbers);
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "It has a [[fuel pump]] and a [[water pump]].",
      "The [[fuel pump]] and the [[water pump]] are replaced each year.",
      "Each cell has an [[anode]] and a [[cathode]].",
      "Gas forms at the [[anode]] or [[cathode]]. The anode and the cathode must not touch.",
      "It needs two kinds of memory, [[flash memory]] and [[core memory]].",
      "It runs without a [[fan]] or [[pump]].",
      "It moves a [[rocker]], either directly or through a [[pushrod]].",
      "It holds [[zinc]] and/or [[tin]].",
      "It holds [[zinc]], [[tin]] or a mixture.",
      "A [[spring]] holds the lid open or shut against the [[latch]].",
      "The [[control unit]] replaced relays that drove the [[logic unit]]."})
  void componentsThatGoTogetherCountInFull(String text) {
    assertThat(numbers(text)).isEqualTo("0 0");
  }

  @Test
  void fiveBatteryChemistriesAreOneChoice() {
    assertThat(numbers(
        "A [[fan]] cools it. Heavy [[lead–acid battery|lead–acid batteries]] were replaced first by "
            + "[[nickel–cadmium battery|nickel–cadmium]] and then by [[nickel–metal hydride battery|NiMH]] cells.",
        "Most use [[lithium-ion battery|lithium-ion cells]], with some thin models using [[lithium polymer battery|"
            + "polymer]] ones. Both have superseded [[nickel–metal hydride battery|NiMH]] in the [[battery]]."))
        .isEqualTo("0 1 1 1 1 1 0");
  }

  @Test
  void onlyComponentsAreAlternatives() {
    Article article = Markup.article("Rim", "It is made by [[casting]] or [[forging]] from [[steel]] or [[scrap]].");
    assertThat(Alternatives.among(List.of(Title.of("Steel")), article)).isEmpty();
  }

  /** The number that each link target gets when all are taken as parts. */
  private static String numbers(String... blocks) {
    Article article = Markup.article("Thing", blocks);
    List<Title> targets =
        article.blocks().flatMap(block -> block.links().stream()).map(Link::target).distinct().toList();
    Map<Title, Integer> numbers = Alternatives.among(targets, article);
    return targets.stream().map(target -> numbers.getOrDefault(target, 0).toString()).collect(Collectors.joining(" "));
  }
}
