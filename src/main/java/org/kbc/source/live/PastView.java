package org.kbc.source.live;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.wikitext.WikitextReader;

/**
 * The wikitext of a past moment. The API gives a past revision for one title at a time, so a batch can only sift out
 * the titles that are missing or unchanged since. Redirects are read from the text of that moment, and a page that was
 * moved later is traced through the log of moves. For one thread at a time.
 */
final class PastView extends AbstractView {
  private static final int MOST_MOVES = 10;

  private final Instant moment;
  /** Titles that a batch could not settle, and that wait to be asked for by themselves. */
  private final Set<Title> sifted = new HashSet<>();
  /** Those of them that are redirects, unchanged since the moment. */
  private final Map<Title, Lookup> oldRedirects = new HashMap<>();

  PastView(LiveWiki wiki, Instant moment) {
    super(wiki, " wikitext as of " + moment);
    this.moment = moment;
  }

  @Override
  public int batchSize() {
    return PageQuery.MOST_PAGES;
  }

  @Override
  public void fetch(List<Title> titles, BiConsumer<Title, Lookup> answers) {
    Title first = titles.get(0);
    List<Title> unsifted = titles.stream().filter(title -> !sifted.contains(title)).toList();
    boolean sifts = unsifted.size() > 1 && unsifted.contains(first);
    if (sifts) {
      new PageQuery(wiki, some -> PageQuery.ofTitles(some, false), QueryReply::latest)
          .run(unsifted, (title, today) -> sift(title, today, answers));
    }
    if (sifted.remove(first) || !sifts) {
      answers.accept(first, find(first));
    }
  }

  /** A move leaves a new revision under both titles, so an old latest revision also shows that there was none. */
  private void sift(Title title, Lookup today, BiConsumer<Title, Lookup> answers) {
    Page page = today instanceof Lookup.Found found ? found.page() : null;
    boolean unchanged = page != null && !Instant.parse(page.revisionDate()).isAfter(moment);
    if (today instanceof Lookup.Missing || today instanceof Lookup.Failed || (unchanged && redirect(today).isEmpty())) {
      answers.accept(title, today);
      return;
    }
    sifted.add(title);
    if (unchanged) {
      oldRedirects.put(title, today);
    }
  }

  private Lookup find(Title first) {
    Set<Title> asked = new HashSet<>();
    Title title = first;
    String fragment = "";
    try {
      while (asked.size() <= Fetcher.MOST_REDIRECTS && asked.add(title)) {
        Lookup known = oldRedirects.remove(title);
        Lookup then = known != null ? known : pageThen(title);
        WikitextReader.Redirect redirect = redirect(then).orElse(null);
        if (redirect == null) {
          return then instanceof Lookup.Found found ? new Lookup.Found(found.page(), fragment) : then;
        }
        fragment = redirect.fragment().isEmpty() ? fragment : redirect.fragment();
        title = redirect.target();
      }
      return LiveWiki.REDIRECT_LOOP;
    } catch (FetchException e) {
      return wiki.failure(e);
    }
  }

  /**
   * The page that bore the title at the moment. It goes by today's title, as links to either name then lead to one
   * page, unless today's title meant another page at the time.
   */
  private Lookup pageThen(Title title) throws FetchException {
    Title current = title;
    long lastMove = 0;
    for (int moves = 0; moves <= MOST_MOVES; moves++) {
      QueryReply reply = wiki.api().queryOnce(historyOf(current), current);
      long since = lastMove;
      List<QueryReply.Move> log = reply.moves();
      QueryReply.Move next = log.stream().filter(move -> move.id() > since).findFirst().orElse(null);
      if (next == null) {
        Lookup lookup = reply.past(current);
        long pageId = reply.pageId(current);
        return lookup instanceof Lookup.Found found && log.stream().anyMatch(move -> move.pageId() != pageId)
            ? new Lookup.Found(found.page().titled(title, found.page().url()), "") : lookup;
      }
      current = next.target();
      lastMove = next.id();
    }
    return new Lookup.Unreadable("it has been moved more than " + MOST_MOVES + " times since");
  }

  /** The title's last revision up to the moment, and the moves away from it since. */
  private Map<String, String> historyOf(Title title) {
    Map<String, String> query = new HashMap<>(PageQuery.TEXT);
    query.putAll(Map.of("titles", title.text(), "rvstart", moment.toString(), "rvlimit", "1"));
    query.putAll(Map.of("list", "logevents", "letype", "move", "letitle", title.text(), "ledir", "newer",
        "lestart", moment.plusSeconds(1).toString(), "leprop", "ids|details", "lelimit", "50"));
    return query;
  }

  private static Optional<WikitextReader.Redirect> redirect(Lookup lookup) {
    return lookup instanceof Lookup.Found found ? WikitextReader.redirect(found.page().text()) : Optional.empty();
  }
}
