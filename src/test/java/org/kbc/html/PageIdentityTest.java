package org.kbc.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Link;
import org.kbc.article.Title;

class PageIdentityTest {
  private static final String PAGE = WikiPages.skinned("Linen", "<p>Cloth.</p>");

  @Test
  void aPageReachedByARedirectNamesItAndItsSection() {
    String page = WikiPages.skinned("Café table", 9,
        ",\"wgRedirectedFrom\":\"Bistro_t\\u00e1ble\","
            + "\"wgInternalRedirectTargetUrl\":\"/wiki/Caf%C3%A9_table#Small_ones\"", "");
    assertThat(HtmlReader.identify(page)).contains(new PageIdentity(Title.of("Café table"), 9,
        "https://en.wikipedia.org/wiki/Caf%C3%A9_table", "Small ones", Title.tryOf("Bistro táble"), Optional.empty()));
    assertThat(HtmlReader.identifyByHead(page.substring(0, page.indexOf("<h1")))).isEqualTo(HtmlReader.identify(page));
  }

  @Test
  void theStubOfARedirectNamesItsTarget() {
    String parsoid = WikiPages.parsoid("Lin", "<link rel=\"mw:PageProp/redirect\" href=\"./Linen#Names\"/>");
    String legacy = WikiPages.skinned("Lin", "<ul class=\"redirectText\"><li><a href=\"/wiki/Linen#Names\">L</a></ul>")
        .replace("false", "true");
    assertThat(Stream.of(parsoid, legacy).map(page -> HtmlReader.identify(page).orElseThrow())).allSatisfy(stub -> {
      assertThat(stub.redirectTarget()).contains(Title.of("Linen"));
      assertThat(stub.fragment()).isEqualTo("Names");
    });
  }

  @Test
  void aPageSavedWithoutScriptsOrQuotesIsKnownByItsSkin() {
    String page = "<html><head></head><body><h1 id=firstHeading>Linen</h1><div id=mw-content-text><p>"
        + "<a href=http://wiki.example/wiki/Flax>flax</a></p><div class=printfooter>"
        + "<a href=\"http://wiki.example/index.php?title=Linen&amp;oldid=12\">x</a></div></div></body></html>";
    assertThat(HtmlReader.identify(page).map(id -> id.title() + " " + id.revision())).contains("Linen 12");
    assertThat(HtmlReader.read(page, null).blocks().flatMap(block -> block.links().stream()))
        .extracting(Link::target).containsExactly(Title.of("Flax"));
  }

  @Test
  void noPartOfAPageIsAPage() {
    assertThat(HtmlReader.identify(PAGE)).isPresent();
    assertThat(IntStream.range(0, PAGE.strip().length()).mapToObj(end -> HtmlReader.identify(PAGE.substring(0, end))))
        .allMatch(Optional::isEmpty);
  }

  @ParameterizedTest
  @ValueSource(strings = {",\"wgArticleId\":0", ",\"wgIsArticle\":false", ",\"wgIsArticle\":!1",
      ",\"wgAction\":\"edit\""})
  void aWikisOwnErrorsAndFormsAreNoPages(String config) {
    assertThat(HtmlReader.identify(WikiPages.skinned("Linen", 0, config, "<p>Sorry.</p>"))).isEmpty();
  }

  @Test
  void aServersErrorPageIsNoPageThoughItHasACanonicalAddress() {
    String error = "<html><head><link rel=\"canonical\" href=\"https://en.wikipedia.org/wiki/Linen\"></head>"
        + "<body><h1>Error</h1><p>Try again later.</p></body></html>";
    assertThat(HtmlReader.identify(error)).isEmpty();
    assertThat(HtmlReader.isBareContent(error)).isFalse();
  }
}
