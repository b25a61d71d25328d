package org.kbc.source.live;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.SourceInfo;

/**
 * A live wiki on which some titles give what they gave before, and the rest what they give now.
 *
 * @param revisions fetches the pinned revisions
 * @param wikitextOnly whether a page that is cached as HTML will not do
 */
record PinnedSource(
    LiveSource live, CachedView revisions, Map<Title, Pin> pins, Map<Title, Lookup> settled, boolean wikitextOnly)
    implements PageSource {

  @Override
  public SourceInfo info() {
    return live.info();
  }

  @Override
  public Lookup find(Title title) {
    Pin pin = pins.get(title);
    if (pin == null) {
      Lookup answer = settled.get(title);
      return answer != null ? answer : atPinnedRevision(unpinned().find(title));
    }
    Lookup lookup = cached(title).orElseGet(() -> {
      if (!revisions.holds(title)) {
        // All that is pinned will be wanted, so a request need not wait for the next level to be full.
        revisions.expect(pins.keySet().stream().filter(other -> cached(other).isEmpty()).toList());
      }
      return revisions.find(title);
    });
    // Without the API there is only today's page, which may yet be the revision that is wanted.
    return live.lacksApi() ? unpinned().find(Objects.requireNonNullElse(pin.page(), title)) : live.noted(lookup);
  }

  @Override
  public void expect(Collection<Title> titles) {
    unpinned().expect(
        titles.stream().filter(title -> !pins.containsKey(title) && !settled.containsKey(title)).toList());
  }

  @Override
  public PageSource asWikitext() {
    return new PinnedSource(live, revisions, pins, settled, true);
  }

  @Override
  public List<Title> suggest(Title missing) {
    return List.of();
  }

  @Override
  public void close() {
    // The wiki is the live source's to close.
  }

  /** A redirect that was not laid down may still lead to a page that was. */
  private Lookup atPinnedRevision(Lookup today) {
    if (!(today instanceof Lookup.Found found && pins.containsKey(found.page().title()))) {
      return today;
    }
    Lookup pinned = find(found.page().title());
    return pinned instanceof Lookup.Found then ? new Lookup.Found(then.page(), found.fragment()) : pinned;
  }

  private PageSource unpinned() {
    return wikitextOnly ? live.asWikitext() : live;
  }

  /** The page from an ordinary run, if that read the same revision. */
  private Optional<Lookup> cached(Title title) {
    Pin pin = Objects.requireNonNull(pins.get(title));
    Title page = pin.page();
    return page != null && live.cached(page).orElse(null) instanceof Lookup.Found found
        && found.page().revision() == pin.revision() && found.page().title().equals(page)
        && !(wikitextOnly && found.page().markup() == Page.Markup.HTML)
        ? Optional.of(new Lookup.Found(found.page(), pin.fragment())) : Optional.empty();
  }
}
