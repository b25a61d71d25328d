package org.kbc.source.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  static final Lookup REDIRECT_LOOP = new Lookup.Unreadable("its redirects go round in a loop");
  private static final int MOST_SUGGESTIONS = 5;

  private final WikiAddress address;
  private final Supplier<Fetcher> connect;
  private final ActionApi api = new ActionApi(this);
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

  /** Today's pages as HTML. */
  public WikiView html() {
    return new HtmlView(this);
  }

  /** Today's pages as wikitext. */
  public WikiView wikitext() {
    return new CurrentView(this);
  }

  /** Each page as it stood at the moment. */
  public WikiView asOf(Instant moment) {
    return new PastView(this, moment);
  }

  /** The pinned titles, and no others. */
  public WikiView revisions(Map<Title, Pin> pins) {
    return new RevisionView(this, pins);
  }

  /** The titles that the wiki's search offers for this one, best first; empty if it could not be asked. */
  Optional<List<Title>> search(Title title) {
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

  WikiAddress address() {
    return address;
  }

  ActionApi api() {
    return api;
  }

  /** What a request that came to nothing means for the page that it was for. */
  Lookup failure(FetchException fault) {
    String reason = address.name() + " " + fault.reason();
    return fault.verdict() == FetchException.Verdict.TOO_LARGE ? new Lookup.Unreadable(reason)
        : new Lookup.Failed(reason);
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

  /** Lends the one connection, so that both routes share one limiter. */
  <T> T alone(Exchange<T> exchange) throws FetchException {
    Waits.lock(oneAtATime);
    try {
      Fetcher open = fetcher;
      if (open == null) {
        open = connect.get();
        fetcher = open;
      }
      return exchange.run(open);
    } finally {
      oneAtATime.unlock();
    }
  }

  /** One or more requests, with no other in between. */
  interface Exchange<T> {
    T run(Fetcher fetcher) throws FetchException;
  }
}
