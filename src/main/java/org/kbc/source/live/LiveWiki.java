package org.kbc.source.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.Waits;
import org.kbc.source.Lookup;
import org.kbc.source.SourceInfo;
import org.kbc.source.live.Transport.Reply;

/**
 * A running MediaWiki. It is thread-safe and lets one request through at a time. An interrupt ends a wait or a request
 * with a {@link CancellationException}.
 */
public final class LiveWiki implements AutoCloseable {
  private static final int MOST_SUGGESTIONS = 5;

  private final WikiAddress address;
  private final Supplier<Fetcher> connect;
  private final ReentrantLock oneAtATime = new ReentrantLock(true);
  private volatile @Nullable Fetcher fetcher;

  /**
   * Sends nothing until a page is asked for.
   *
   * @param url the address of the wiki or of any of its pages
   * @param paceDirectory processes that name the same one keep to the delay together
   */
  public LiveWiki(String url, LiveSettings settings, Path paceDirectory) {
    this(WikiAddress.parse(url), settings, paceDirectory, Patience.DEFAULT, () -> new OkHttpClient.Builder());
  }

  LiveWiki(WikiAddress address, LiveSettings settings, Path paceDirectory, Patience patience,
      Supplier<OkHttpClient.Builder> http) {
    this.address = address;
    this.connect = () -> {
      String userAgent = UserAgent.of(address, settings.contact());
      Duration delay = address.delay(settings.delay());
      Pacer pacer = new Pacer(paceDirectory.resolve(address.operator()), delay, Clock.systemUTC());
      return new Fetcher(address, new Transport(http.get(), userAgent, pacer, delay, patience), pacer, patience);
    };
  }

  public SourceInfo info() {
    return new SourceInfo("wiki:" + address.name(), address.name(), false, false);
  }

  /**
   * Fetches {@code /wiki/Title}: the route that Wikimedia's robot policy names, where a redirect costs no second
   * request.
   *
   * @throws MissingContactException before anything is sent, if the wiki needs a contact
   */
  public Lookup find(Title title) {
    try {
      return alone(wiki -> followStubs(wiki, title));
    } catch (FetchException e) {
      String reason = address.name() + " " + e.reason();
      return e.verdict() == FetchException.Verdict.TOO_LARGE ? new Lookup.Unreadable(reason)
          : new Lookup.Failed(reason);
    }
  }

  /** The titles that the wiki's search offers for this one, best first; empty if it could not be asked. */
  public Optional<List<Title>> search(Title title) {
    try {
      return Optional.of(alone(wiki -> {
        for (HttpUrl url : address.titleSearches(title, MOST_SUGGESTIONS)) {
          Optional<List<Title>> titles = wiki.fetchOnce(url, LiveWiki::titles);
          if (titles.isPresent()) {
            return titles.get();
          }
        }
        return List.<Title>of();
      }));
    } catch (FetchException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    Fetcher open = fetcher;
    if (open != null) {
      open.close();
    }
  }

  private Lookup followStubs(Fetcher wiki, Title first) throws FetchException {
    Set<Title> asked = new HashSet<>();
    Title title = first;
    String fragment = "";
    while (asked.size() <= Fetcher.MOST_REDIRECTS && asked.add(title)) {
      Optional<ServedPage> served = wiki.fetch(address.article(title), reply -> ServedPage.read(reply, address));
      if (served.isEmpty() || !(served.get().lookup() instanceof Lookup.Found found)) {
        return new Lookup.Missing();
      }
      fragment = found.fragment().isEmpty() ? fragment : found.fragment();
      if (served.get().redirectsTo().isEmpty()) {
        return new Lookup.Found(found.page(), fragment);
      }
      title = served.get().redirectsTo().get();
    }
    return new Lookup.Unreadable("its redirects go round in a loop");
  }

  private static List<Title> titles(Reply reply) throws FetchException {
    try {
      List<Title> titles = new ArrayList<>();
      for (JsonNode page : new ObjectMapper().readTree(reply.body()).path("pages")) {
        Title.tryOf(page.path("title").asText("")).ifPresent(titles::add);
      }
      return titles.stream().distinct().limit(MOST_SUGGESTIONS).toList();
    } catch (JsonProcessingException e) {
      throw FetchException.lasting("answered a search with something that is not JSON");
    }
  }

  private <T> T alone(Errand<T> errand) throws FetchException {
    Waits.lock(oneAtATime);
    try {
      Fetcher open = fetcher;
      if (open == null) {
        open = connect.get();
        fetcher = open;
      }
      return errand.run(open);
    } finally {
      oneAtATime.unlock();
    }
  }

  private interface Errand<T> {
    T run(Fetcher wiki) throws FetchException;
  }
}
