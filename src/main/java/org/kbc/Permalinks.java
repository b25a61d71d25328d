package org.kbc;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kbc.article.Permalink;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSource;
import org.kbc.source.live.Pin;
import org.kbc.wikitext.WikitextReader;

/** Finds the very revision that an address names. */
record Permalinks(PageSource source) {
  /** A source that gives the revision when asked for the title. */
  record Pinned(PageSource source, Title title) { }

  /** Throws {@link UnavailableRevisionException} if the source cannot give it. */
  Pinned resolve(Permalink link) {
    long revision = link.revision();
    Title named = link.title().orElse(null);
    if (source instanceof LiveSource wiki) {
      Title asked = Objects.requireNonNullElse(named, new Title("Special:PermanentLink/" + revision));
      PageSource pinned = wiki.pinning(Map.of(asked, new Pin(revision, null, "")), Map.of());
      Title page = pageOf(pinned, asked, revision);
      // The page may have been moved since. If not, the address is another wiki's, whose numbers mean nothing here.
      if (named != null && !named.equals(page)
          && !(wiki.find(named) instanceof Lookup.Found today && today.page().title().equals(page))) {
        throw new UnavailableRevisionException(
            revision, "in " + source.info().name() + " it belongs to \"" + page + "\", not to \"" + named + "\"");
      }
      return new Pinned(pinned, asked);
    }
    if (named == null) {
      throw new UnavailableRevisionException(revision, "only a live wiki can find a page without its title");
    }
    pageOf(source, named, revision);
    return new Pinned(source, named);
  }

  private static Title pageOf(PageSource source, Title asked, long revision) {
    Lookup lookup = source.find(asked);
    if (lookup instanceof Lookup.Failed failed) {
      throw new UnavailablePageException(asked, failed.reason(), true);
    }
    if (lookup instanceof Lookup.Unreadable unreadable) {
      throw new UnavailableRevisionException(revision, unreadable.reason());
    }
    if (!(lookup instanceof Lookup.Found found)) {
      throw new UnavailableRevisionException(revision, source.info().name() + " has no page \"" + asked + "\"");
    }
    Page page = found.page();
    if (page.revision() != revision) {
      throw new UnavailableRevisionException(revision, source.info().name() + " gives only "
          + (page.revision() == 0 ? "an unnumbered revision" : "revision " + page.revision()) + " of \"" + page.title()
          + "\"; give the title to use that");
    }
    Optional<WikitextReader.Redirect> redirect = WikitextReader.redirect(page.text());
    if (redirect.isPresent()) {
      throw new UnavailableRevisionException(revision, "it is only a redirect to \"" + redirect.get().target() + "\"");
    }
    return page.title();
  }
}
