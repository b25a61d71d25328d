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
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.source.Lookup;

/** Wikimedia's rules, tried on a client that answers by itself and opens no socket. */
class ContactTest {
  private static final Title FLAX = Title.of("Flax");

  private final List<Request> sent = new ArrayList<>();
  @TempDir
  private Path pace;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      ''                                          | asks every client for a contact
      yes please                                  | is no e-mail address
      you@example.org                             | placeholder
      ada@mail.example.com                        | placeholder
      your.name@orl-institute.org                 | placeholder
      https://example.org/ada                     | placeholder
      http://localhost:8080/                      | placeholder
      User:YourName                               | placeholder
      ada@163.com                                 | cannot read the address
      ada@orl                                     | cannot read the address
      ada@örl.org                                 | cannot read the address
      HTTPS://ORL-INSTITUTE.ORG                   | cannot read the URL
      https://orl-institute.org/wiki/User:Ada     | only up to its colon
      https://en.wikipedia.org/wiki/Flax          | of Wikimedia's own
      User:Zoë                                    | cannot read a user name
      """)
  void aContactThatWikimediaCannotUseIsRefusedWithTheReasonAndNothingIsSent(String contact, String reason) {
    try (LiveWiki wiki = wikipedia(contact)) {
      for (WikiView view : List.of(wiki.html(), wiki.wikitext())) {
        assertThatThrownBy(() -> view.fetch(List.of(FLAX), (title, lookup) -> { }))
            .isInstanceOf(MissingContactException.class).hasMessageContaining(reason);
      }
      assertThatThrownBy(() -> wiki.search(FLAX)).isInstanceOf(MissingContactException.class);
    }
    assertThat(sent).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      ada@orl-institute.org                                 | ada@orl-institute.org
      Ada Quill (Orl), ada@lab.orl-institute.org            | Ada Quill %28Orl%29, ada@lab.orl-institute.org
      https://orl-institute.org/~ada                        | https://orl-institute.org/~ada
      https://orl-institute.org/@ada                        | https://orl-institute.org/@ada
      ada@163.com https://orl-institute.org                 | ada@163.com https://orl-institute.org
      User:Example                                          | wikipedia:en; User:Example
      user: Ada_Quill (bot)                                 | wikipedia:en; User:Ada Quill (bot)
      [[User:Ada]]                                          | wikipedia:en; User:Ada
      (wikipedia:de; User:Ada)                              | wikipedia:de; User:Ada
      https://en.wikipedia.org/wiki/User:Ada_Quill          | wikipedia:en; User:Ada Quill
      https://fr.m.wikipedia.org/wiki/User_talk%3AAda/Notes | wikipedia:fr; User:Ada
      meta.wikimedia.org/w/index.php?title=User:Ada&x=1     | wikimedia:meta; User:Ada
      """)
  void theContactGoesInTheUserAgentInAFormThatIsRecognised(String contact, String written) {
    try (LiveWiki wiki = wikipedia(contact)) {
      assertThat(new HtmlView(wiki).find(FLAX)).isInstanceOf(Lookup.Found.class);
    }
    assertThat(sent).singleElement().satisfies(request -> {
      assertThat(request.url()).hasToString("https://en.wikipedia.org/wiki/Flax");
      assertThat(request.header("User-Agent")).matches("KBC/\\S+ \\(" + Pattern.quote(written) + "\\) okhttp/\\S+");
    });
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      you@example.org | (you@example.org)
      User:Zoë (bot)  | (wikipedia:en; User:Zo%C3%AB %28bot%29)
      User:Ada        | (wikipedia:en; User:Ada)
      """)
  void anotherWikiIsSentWhateverIsGiven(String contact, String written) {
    assertThat(UserAgent.of(WikiAddress.parse("https://wiki.example"), contact)).contains(written);
  }

  @Test
  void otherWikisNeedNone() {
    assertThat(UserAgent.of(WikiAddress.parse("https://wiki.example"), "")).matches("KBC/\\S+ okhttp/\\S+");
  }

  @Test
  void settingsThatCannotBeObeyedAreRefusedByName() {
    assertThatThrownBy(() -> new LiveSettings("me@example.org\r\nCookie: a", Duration.ZERO))
        .isInstanceOf(BadInputException.class).hasMessageContaining("`contact`");
    assertThatThrownBy(() -> new LiveSettings("", Duration.ofSeconds(-1)))
        .isInstanceOf(BadInputException.class).hasMessageContaining("`delay`");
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
