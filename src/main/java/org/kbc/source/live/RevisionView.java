package org.kbc.source.live;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.kbc.article.Title;
import org.kbc.common.Sha256;
import org.kbc.source.Lookup;

/** The wikitext of given revisions, fifty a request, each under the title that is pinned to it. */
final class RevisionView extends AbstractView {
  private final Map<Title, Pin> pins;

  RevisionView(LiveWiki wiki, Map<Title, Pin> pins) {
    super(wiki, " revisions " + HexFormat.of().formatHex(Sha256.of(new TreeMap<>(pins).toString()), 0, Long.BYTES));
    this.pins = Map.copyOf(pins);
  }

  @Override
  public int batchSize() {
    return PageQuery.MOST_PAGES;
  }

  @Override
  public void fetch(List<Title> titles, BiConsumer<Title, Lookup> answers) {
    new PageQuery(wiki, some -> PageQuery.ofRevisions(some.stream().map(title -> pin(title).revision()).toList()),
        (reply, title) -> reply.revision(pin(title).revision()).map(lookup -> asPinned(lookup, pin(title))))
        .run(titles.stream().filter(pins::containsKey).toList(), answers);
  }

  /** The page may have been moved since. */
  private Lookup asPinned(Lookup lookup, Pin pin) {
    Title title = pin.page();
    return lookup instanceof Lookup.Found found && title != null
        ? new Lookup.Found(found.page().titled(title, wiki.address().article(title).toString()), pin.fragment())
        : lookup;
  }

  private Pin pin(Title title) {
    return Objects.requireNonNull(pins.get(title));
  }
}
