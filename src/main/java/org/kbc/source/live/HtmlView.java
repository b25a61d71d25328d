package org.kbc.source.live;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.kbc.article.Title;
import org.kbc.source.Lookup;

/** Today's pages from {@code /wiki/Title}: the address that Wikimedia's robot policy names for HTML. */
final class HtmlView extends AbstractView {
  HtmlView(LiveWiki wiki) {
    super(wiki, "");
  }

  @Override
  public int batchSize() {
    return 1;
  }

  @Override
  public void fetch(List<Title> titles, BiConsumer<Title, Lookup> answers) {
    answers.accept(titles.get(0), find(titles.get(0)));
  }

  Lookup find(Title title) {
    try {
      return wiki.alone(fetcher -> followStubs(fetcher, title));
    } catch (FetchException e) {
      return wiki.failure(e);
    }
  }

  private Lookup followStubs(Fetcher fetcher, Title first) throws FetchException {
    WikiAddress address = wiki.address();
    Set<Title> asked = new HashSet<>();
    Title title = first;
    String fragment = "";
    while (asked.size() <= Fetcher.MOST_REDIRECTS && asked.add(title)) {
      Optional<ServedPage> served = fetcher.fetch(address.article(title), reply -> ServedPage.read(reply, address));
      if (served.isEmpty() || !(served.get().lookup() instanceof Lookup.Found found)) {
        return new Lookup.Missing();
      }
      fragment = found.fragment().isEmpty() ? fragment : found.fragment();
      if (served.get().redirectsTo().isEmpty()) {
        return new Lookup.Found(found.page(), fragment);
      }
      title = served.get().redirectsTo().get();
    }
    return LiveWiki.REDIRECT_LOOP;
  }
}
