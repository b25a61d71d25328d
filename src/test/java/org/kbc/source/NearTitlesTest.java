package org.kbc.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;

class NearTitlesTest {
  private static final List<Title> KNOWN = Stream.of(
      "Paper", "Paper clip", "Bicycle", "Bicycle wheel", "Café", "Random-access memory", "Steam engine", "Car", "Cat")
      .map(Title::of).toList();

  @ParameterizedTest
  @CsvSource({"Paper Clip, Paper clip", "Paperclip, Paper clip", "Bicylce, Bicycle", "Bicycles, Bicycle", "Cafe, Café",
      "Random access memory, Random-access memory", "Engine, Steam engine", "Stea, Steam engine"})
  void putsTheLikeliestTitleFirst(String missing, String meant) {
    assertThat(NearTitles.suggest(Title.of(missing), KNOWN)).first().isEqualTo(Title.of(meant));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Zeppelin", "Cab", "!!!"})
  void suggestsNothingFarFetched(String missing) {
    assertThat(NearTitles.suggest(Title.of(missing), KNOWN)).isEmpty();
  }

  @Test
  void suggestsFiveAtMost() {
    List<Title> many = IntStream.range(0, 20).mapToObj(i -> Title.of("Kiln " + i)).toList();
    assertThat(NearTitles.suggest(Title.of("Kiln"), many)).hasSize(5);
  }
}
