package org.kbc.source.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;

class WikiAddressTest {
  @ParameterizedTest
  @CsvSource({
      "https://en.wikipedia.org, https://en.wikipedia.org",
      "http://EN.m.wikipedia.org./wiki/Paper_clip?x=1#y, https://en.wikipedia.org",
      "https://en.wikipedia.org/w/api.php, https://en.wikipedia.org",
      "http://127.0.0.1:8080/, http://127.0.0.1:8080",
      "https://wiki.example/wiki/, https://wiki.example",
      "https://wiki.example/shop/wiki/AC/DC, https://wiki.example/shop",
      "https://wiki.example/w/index.php?title=Flax, https://wiki.example",
      "https://wiki.example/wikis, https://wiki.example/wikis"})
  void anyAddressOfAWikiNamesTheSameSource(String given, String name) {
    assertThat(WikiAddress.parse(given).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "http://", "ftp://wiki.example", "https://ada:secret@wiki.example"})
  void refusesWhatIsNotAPublicWikisAddress(String given) {
    assertThatThrownBy(() -> WikiAddress.parse(given))
        .isInstanceOf(BadInputException.class).hasMessageContaining("`source`").hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @CsvSource({
      "https://en.wikipedia.org, 0, 350", "https://commons.wikimedia.org, 349, 350",
      "https://de.wiktionary.org, 900, 900",
      "https://notwikipedia.org, 0, 0", "https://wikipedia.org.example, 10, 10"})
  void onlyWikimediaHasAShortestDelay(String wiki, long asked, long kept) {
    assertThat(WikiAddress.parse(wiki).delay(Duration.ofMillis(asked))).hasMillis(kept);
  }

  @Test
  void allWikimediaSitesShareOneRateLimit() {
    assertThat(WikiAddress.parse("https://en.wikipedia.org").operator())
        .isEqualTo(WikiAddress.parse("https://fr.wikibooks.org").operator())
        .isNotEqualTo(WikiAddress.parse("https://wiki.example").operator());
  }

  @ParameterizedTest
  @CsvSource({
      "https://en.wikipedia.org, https://en.m.wikipedia.org/wiki/A, true",
      "https://en.wikipedia.org, https://de.wikipedia.org/wiki/A, false",
      "https://en.wikipedia.org, http://en.wikipedia.org/wiki/A, false",
      "http://wiki.example, https://www.wiki.example/wiki/A, true",
      "https://m.wiki.example, https://wiki.example/wiki/A, true",
      "https://wiki.example, https://wiki.example:8443/wiki/A, false",
      "https://wiki.example, https://wiki.example.test/wiki/A, false",
      "https://m.example, https://example/wiki/A, false"})
  void ownsOnlyItsMobileAndCanonicalHosts(String wiki, String location, boolean owned) {
    assertThat(WikiAddress.parse(wiki).owns(HttpUrl.get(location))).isEqualTo(owned);
  }

  @ParameterizedTest
  @CsvSource({"AC/DC, /wiki/AC/DC", "Who?, /wiki/Who%3F", "100% wool, /wiki/100%25_wool", "Öl, /wiki/%C3%96l"})
  void aTitleStaysInThePath(String title, String path) {
    assertThat(WikiAddress.parse("https://wiki.example").article(Title.of(title)))
        .hasToString("https://wiki.example" + path);
  }
}
