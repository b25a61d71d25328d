package org.kbc.article;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.common.BadInputException;

class PermalinkTest {
  @ParameterizedTest
  @CsvSource({
      "https://en.wikipedia.org/w/index.php?title=Paper_clip&oldid=12, 12, Paper clip",
      "https://en.m.wikipedia.org/wiki/Paper_clip?oldid=12#History, 12, Paper clip",
      "en.wikipedia.org/w/index.php?oldid=12&amp;title=Paper+clip, 12, Paper clip",
      "https://en.wikipedia.org/w/index.php?title=Paper_clip&diff=prev&oldid=12, 12, Paper clip",
      "https://en.wikipedia.org/w/index.php?title=Paper_clip&diff=13&oldid=12, 13, Paper clip",
      "https://en.wikipedia.org/api/rest_v1/page/html/Paper_clip/12, 12, Paper clip",
      "https://en.wikipedia.org/w/index.php?oldid=12, 12, ''",
      "https://en.wikipedia.org/wiki/Special:PermanentLink/12, 12, ''",
      "https://en.wikipedia.org/wiki/Special%3APermalink/12, 12, ''"})
  void anAddressNamesItsRevision(String address, long revision, String title) {
    assertThat(Permalink.fromUser(" " + address + " ")).contains(new Permalink(revision, Title.tryOf(title)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Paper clip", "oldid=12", "https://en.wikipedia.org/wiki/Paper_clip?useoldid=12"})
  void otherInputNamesNone(String input) {
    assertThat(Permalink.fromUser(input)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oldid=12&direction=next", "oldid=12&diff=next", "oldid=twelve", "oldid=9999999999999999999"})
  void anAddressThatLeavesTheRevisionInDoubtIsRefused(String query) {
    assertThatThrownBy(() -> Permalink.fromUser("https://en.wikipedia.org/w/index.php?title=Paper_clip&" + query))
        .isInstanceOf(BadInputException.class).hasMessageContaining("which revision");
  }
}
