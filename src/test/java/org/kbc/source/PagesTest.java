package org.kbc.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Title;

class PagesTest {
  @ParameterizedTest
  @ValueSource(strings = {"History", "Notes", "Explanatory notes", "Notes and references", "Works cited", "Sources",
      "Primary sources", "Literature", "Selected bibliography", "Suggested reading", "External links", "Patents"})
  void bothMarkupsTellProseFromEndMatterAlike(String heading) {
    StringBuilder wikitext = new StringBuilder();
    StringBuilder html = new StringBuilder();
    for (String each : List.of(heading, "See also", heading)) {
      wikitext.append("==%s==\nText.\n===Part===\n".formatted(each));
      html.append("<h2>%s</h2><p>Text.</p><h3>Part</h3>".formatted(each));
    }
    Title title = Title.of("Mill");
    assertThat(Pages.read(new Page(title, 0, "", Page.Markup.WIKITEXT, wikitext.toString())).sections())
        .isEqualTo(Pages.read(new Page(title, 0, "", Page.Markup.HTML, html.toString())).sections());
  }

  @Test
  void bothMarkupsGiveOneArticleUnderTheSourcesIdentity() {
    Title title = Title.of("Mill");
    String url = "https://wiki.example/wiki/Mill";
    Article fromWikitext = Pages.read(new Page(title, 7, url, Page.Markup.WIKITEXT,
        "It has a [[gear]].\n==Use==\n* Oats"));
    Article fromHtml = Pages.read(new Page(title, 7, url, Page.Markup.HTML,
        "<p>It has a <a href=\"/wiki/Gear\">gear</a>.</p><h2>Use</h2><ul><li>Oats</li></ul>"));
    assertThat(fromHtml).isEqualTo(fromWikitext);
    assertThat(fromHtml.revision()).isEqualTo(7);
    assertThat(fromHtml.blocks()).map(Block::text).containsExactly("It has a gear.", "Oats");
  }
}
