package org.kbc.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;

class SpellingsTest {
  @ParameterizedTest
  @CsvSource({
      "Paper Clip, Paper clip", "BICYCLE, Bicycle", "bicycles, Bicycle", "PAPER-CLIPS, Paper clip",
      "Batteries, Battery", "Pocket Knives, Pocket knife", "Headphone, Headphones", "dvd players, DVD player",
      "Lithium ion battery, Lithium-ion battery", "E-mail, Email", "Nickel-cadmium cells, Nickel–cadmium cell",
      "Springs (Device), Spring (device)", "rubik's cube, Rubik's Cube", "wii remotes, Wii Remote",
      "ak 47s, AK-47"})
  void aSpellingOfAProductListIsAlikeAndIsAmongTheLikely(String typed, String page) {
    assertThat(Spellings.alike(Title.of(typed), Title.of(page))).isTrue();
    assertThat(Spellings.likely(Title.of(typed))).contains(Title.of(page));
  }

  @ParameterizedTest
  @CsvSource({
      "Paperclip, Paper clip", "Bicyle, Bicycle", "Cafe, Café", "Spring, Spring (device)", "C, C++", "Bus, Bu",
      "Glass, Glas", "Bicycling, Bicycle"})
  void anythingLooserIsNot(String typed, String page) {
    assertThat(Spellings.alike(Title.of(typed), Title.of(page))).isFalse();
    assertThat(Spellings.likely(Title.of(typed))).doesNotContain(Title.of(page));
  }
}
