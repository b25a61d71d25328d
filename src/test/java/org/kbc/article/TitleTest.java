package org.kbc.article;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.common.BadInputException;

class TitleTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/article/titles.csv", delimiter = ';', quoteCharacter = '\'')
  void normalisesAsMediaWikiDoes(String spelling, String normalForm) {
    assertThat(Title.tryOf(spelling).map(Title::text)).isEqualTo(Optional.ofNullable(normalForm));
  }

  @Test
  void foldsWhatCannotBeSeen() {
    assertThat(Title.of("\u200Ecafe\u0301\u00A0\u2003table\u202C").text()).isEqualTo("Café table");
    assertThat(Title.tryOf("a\nb")).isEmpty();
    assertThat(Title.tryOf("a\uFFFDb")).isEmpty();
  }

  @Test
  void limitsTheBytesAfterTheNamespace() {
    assertThat(Title.tryOf("Category:" + "a".repeat(255))).isPresent();
    assertThat(Title.tryOf("é".repeat(128))).isEmpty();
  }

  @Test
  void saysOnOneLineWhyATitleIsIllegal() {
    assertThatThrownBy(() -> Title.of("a|b\n")).isInstanceOf(BadInputException.class)
        .hasMessage("\"a|b?\" is not a legal title: it holds the character |");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      paper clip                                                   | Paper clip
      https://en.wikipedia.org/wiki/Paper_clip#History             | Paper clip
      https://en.m.wikipedia.org/wiki/Paper_clip?wprov=sfla1       | Paper clip
      en.wikipedia.org/wiki/Paper clip                             | Paper clip
      https://en.wikipedia.org/w/index.php?oldid=1&title=Paper+clip | Paper clip
      http://127.0.0.1:8080/index.php/Paper_clip                   | Paper clip
      https://en.wikipedia.org/api/rest_v1/page/html/AC%2FDC/7     | AC/DC
      https://en.wikipedia.org/w/rest.php/v1/page/AC%2FDC/html     | AC/DC
      https://en.wikipedia.org/wiki/C++                            | C++
      https://en.wikipedia.org/wiki/S%C5%8Dry%C5%AB                | Sōryū
      Caf%C3%A9                                                    | Café
      [[paper clip]]                                               | Paper clip
      w:en:paper clip                                              | Paper clip
      OS/2                                                         | OS/2
      Node.js                                                      | Node.js
      """)
  void readsTitlesAsPeopleGiveThem(String input, String title) {
    assertThat(Title.fromUser(input).text()).isEqualTo(title);
  }

  @Test
  void refusesAnAddressThatNamesNoArticle() {
    assertThatThrownBy(() -> Title.fromUser("https://en.wikipedia.org/?curid=12"))
        .isInstanceOf(BadInputException.class).hasMessageContaining("names no article");
  }

  @ParameterizedTest
  @CsvSource({"flax#Use, Flax", ":en:flax, Flax", "Flax: a history, Flax: a history", "de:Lein,", "Wikt:flax,",
      "File:Flax.jpg,", ":Category:Fibres,", "'#Use',"})
  void followsOnlyLinksToArticlesOfTheSameWiki(String target, String article) {
    assertThat(Title.ofArticleLink(target).map(Title::text)).isEqualTo(Optional.ofNullable(article));
  }

  @ParameterizedTest
  @CsvSource({"C++, C%2B%2B", "Why? & how, Why%3F_%26_how", "100% café, 100%25_caf%C3%A9",
      "AC/DC (band), AC/DC_(band)"})
  void survivesTheTripThroughAUrl(String text, String path) {
    assertThat(Title.of(text).urlPath()).isEqualTo(path);
    assertThat(Title.fromUrlPath(path)).contains(Title.of(text));
    assertThat(Title.of(text).urlSegment()).doesNotContain("/");
  }
}
