package org.kbc.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Title;

class PagesTest {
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
