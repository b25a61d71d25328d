package org.kbc.source.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.source.Lookup;

/** Wikimedia's rules, tried on a client that answers by itself and opens no socket. */
class ContactTest {
  private final List<Request> sent = new ArrayList<>();
  @TempDir
  private Path pace;

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", "me", "yes please"})
  void withoutAContactNothingIsSentAndTheOptionIsNamed(String contact) {
    try (LiveWiki wiki = wikipedia(contact)) {
      assertThatThrownBy(() -> wiki.find(Title.of("Flax")))
          .isInstanceOf(MissingContactException.class).hasMessageContaining("--contact");
      assertThatThrownBy(() -> wiki.search(Title.of("Flax"))).isInstanceOf(MissingContactException.class);
    }
    assertThat(sent).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
      "me@example.org, me@example.org", "https://example.org/me, https://example.org/me",
      "User:Zoë (bot), User:Zo%C3%AB %28bot%29"})
  void theContactGoesInTheUserAgent(String contact, String written) {
    try (LiveWiki wiki = wikipedia(contact)) {
      assertThat(wiki.find(Title.of("Flax"))).isInstanceOf(Lookup.Found.class);
    }
    assertThat(sent).singleElement().satisfies(request -> {
      assertThat(request.url()).hasToString("https://en.wikipedia.org/wiki/Flax");
      assertThat(request.header("User-Agent")).matches("KBC/\\S+ \\(" + Pattern.quote(written) + "\\) okhttp/\\S+");
    });
  }

  @Test
  void otherWikisNeedNone() {
    assertThat(UserAgent.of(WikiAddress.parse("https://wiki.example"), "")).matches("KBC/\\S+ okhttp/\\S+");
  }

  @Test
  void settingsThatCannotBeObeyedAreRefusedByName() {
    assertThatThrownBy(() -> new LiveSettings("me@example.org\r\nCookie: a", Duration.ZERO))
        .isInstanceOf(BadInputException.class).hasMessageContaining("--contact");
    assertThatThrownBy(() -> new LiveSettings("", Duration.ofSeconds(-1)))
        .isInstanceOf(BadInputException.class).hasMessageContaining("--delay");
  }

  private LiveWiki wikipedia(String contact) {
    return new LiveWiki(WikiAddress.parse("https://en.wikipedia.org"), new LiveSettings(contact, Duration.ZERO), pace,
        Patience.DEFAULT, () -> new OkHttpClient.Builder().addInterceptor(chain -> {
          sent.add(chain.request());
          return new Response.Builder().request(chain.request()).protocol(Protocol.HTTP_1_1).code(200).message("OK")
              .body(ResponseBody.create(MockWiki.html("Flax"), null)).build();
        }));
  }
}
