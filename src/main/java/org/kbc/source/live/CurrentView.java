package org.kbc.source.live;

import java.util.List;
import java.util.function.BiConsumer;
import org.kbc.article.Title;
import org.kbc.source.Lookup;

/** Today's wikitext, fifty titles a request. The wiki follows the redirects. */
final class CurrentView extends AbstractView {
  CurrentView(LiveWiki wiki) {
    super(wiki, " wikitext");
  }

  @Override
  public int batchSize() {
    return PageQuery.MOST_PAGES;
  }

  @Override
  public void fetch(List<Title> titles, BiConsumer<Title, Lookup> answers) {
    new PageQuery(wiki, some -> PageQuery.ofTitles(some, true), QueryReply::latest).run(titles, answers);
  }
}
