package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.live.MockWiki.status;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.common.Route;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;

/** Which page a title or an address means. It goes through {@link Kbc#page}, which needs no model. */
class SubjectsTest {
  private final MockApi api = new MockApi().edit("Paper clip", 2010, "A wire.").page("Paper clip", "A bent wire.")
      .page("Paper clips", "#REDIRECT [[Paper clip]]").page("Glass", "A material.").page("Glasses", "Eyewear.")
      .page("Red Meat", "A comic strip.").page("Red meat", "A food.");
  @AutoClose
  private final MockWiki wiki = new MockWiki().api(api);
  private final List<String> notices = new ArrayList<>();
  @TempDir
  private Path cache;

  @ParameterizedTest
  @ValueSource(strings = {"Paper Clip", "PAPER CLIPS", "paper-clips"})
  void theOnePageThatIsSpeltAlikeIsUsedAndThatIsSaid(String typed) {
    assertThat(page(live(), typed).title()).isEqualTo(Title.of("Paper clip"));
    assertThat(page(live().offline(true), typed).title()).isEqualTo(Title.of("Paper clip"));
    assertThat(page(builder(Kbc.SAMPLE), typed).title()).isEqualTo(Title.of("Paper clip"));
    assertThat(notices).hasSize(3)
        .containsOnly("there is no page \"" + Title.of(typed) + "\", so \"Paper clip\" was used");
    assertThat(wiki.targets()).filteredOn(target -> target.contains("api.php")).hasSize(2);
  }

  @Test
  void aWikiThatIsReadAsHtmlIsAskedForOnlyAFewSpellings() {
    wiki.articles("Paper clip");

    assertThat(page(live().fetch(Route.HTML), "PAPER CLIPS").title()).isEqualTo(Title.of("Paper clip"));
    assertThat(wiki.targets()).filteredOn(target -> target.startsWith("/wiki/")).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void aTitleThatExistsAlwaysWins() {
    assertThat(page(live(), "glasses").title()).isEqualTo(Title.of("Glasses"));
    assertThat(notices).isEmpty();
  }

  @Test
  void twoPagesThatAreSpeltAlikeAreOnlySuggested() {
    assertThatThrownBy(() -> page(live(), "RED MEAT")).isInstanceOfSatisfying(MissingPageException.class,
        missing -> assertThat(missing.candidates()).containsExactly("Red meat", "Red Meat"));
  }

  @Test
  void aSlipIsOnlySuggested() {
    assertThatThrownBy(() -> page(builder(Kbc.SAMPLE), "Bicyle")).isInstanceOfSatisfying(MissingPageException.class,
        missing -> assertThat(missing.candidates()).contains("Bicycle"));
  }

  @Test
  void aSpellingThatCouldNotBeFetchedDoesNotMakeTheTitleMissing() {
    wiki.api(url -> "PAPER CLIP".equals(url.queryParameter("titles")) ? api.apply(url) : status(403));

    assertThatThrownBy(() -> page(live(), "PAPER CLIP")).isInstanceOf(UnavailablePageException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"?title=Paper_clip&oldid=1", "?title=Paper_clips&oldid=1", "?oldid=1"})
  void aPermanentLinkGivesItsRevisionAndLeavesTodaysPageAsItIs(String query) {
    assertThat(page(live(), wiki.url() + "/w/index.php" + query).revision()).isEqualTo(1);
    assertThat(page(live().fetch(Route.HTML), wiki.url() + "/w/index.php?oldid=1").revision()).isOne();
    assertThat(page(live(), "Paper clip").revision()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"Glass, 1, it belongs to", "Glass, 99, deleted", "Paper_clips, 3, only a redirect"})
  void aPermanentLinkThatTheWikiCannotHonourIsRefused(String title, long revision, String reason) {
    assertThatThrownBy(() -> page(live(), wiki.url() + "/wiki/" + title + "?oldid=" + revision))
        .isInstanceOf(UnavailableRevisionException.class).hasMessageContaining(reason);
  }

  @Test
  void aSourceOfOneRevisionHonoursOnlyALinkToThat(@TempDir Path folder) throws IOException {
    String html = MockWiki.html("Flax", 7, "<p>A plant.</p>");
    Files.writeString(folder.resolve("Flax.html"), html);
    wiki.api(url -> status(404)).page("Flax", MockWiki.ok(html));

    for (Kbc.Builder source : List.of(builder(folder.toString()), live())) {
      assertThat(page(source, wiki.url() + "/wiki/Flax?oldid=7").revision()).isEqualTo(7);
      assertThatThrownBy(() -> page(source, wiki.url() + "/wiki/Flax?oldid=6"))
          .isInstanceOf(UnavailableRevisionException.class).hasMessageContaining("gives only revision 7");
    }
  }

  @Test
  void aDateIsRefusedWhereItCannotBeKeptTo() {
    Instant past = Instant.parse("2015-01-01T00:00:00Z");

    assertThatThrownBy(builder(Kbc.SAMPLE).asOf(past)::build).hasMessageContaining("only a live wiki");
    assertThatThrownBy(live().asOf(past).fetch(Route.HTML)::build).hasMessageContaining("only through the API");
    assertThatThrownBy(live().asOf(Instant.now().plusSeconds(3600))::build).hasMessageContaining("future");
    assertThatThrownBy(() -> page(live().asOf(past), "Glass"))
        .isInstanceOf(MissingPageException.class).hasMessageContaining("as of 2015-01-01");
  }

  private Kbc.Builder live() {
    return builder(wiki.url());
  }

  private Kbc.Builder builder(String source) {
    return Kbc.builder().source(source).cache(cache).delay(Duration.ZERO).progress(new Progress() {
      @Override
      public void update(String task, long done, long total) {
        // Only notices matter here.
      }

      @Override
      public void notice(String message) {
        notices.add(message);
      }
    });
  }

  private static Article page(Kbc.Builder builder, String title) {
    try (Kbc kbc = builder.build()) {
      return kbc.page(title);
    }
  }
}
