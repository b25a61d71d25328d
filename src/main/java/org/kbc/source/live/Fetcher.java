package org.kbc.source.live;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import okhttp3.HttpUrl;
import org.kbc.common.Waits;
import org.kbc.source.live.Transport.Reply;

/** Sees one URL through: follows redirects within the wiki, and tries again after passing faults. Not thread-safe. */
final class Fetcher implements AutoCloseable {
  static final int MOST_REDIRECTS = 5;
  /** After so many URLs in a row have used up their attempts the wiki is taken to be down, and each gets one. */
  private static final int FAILURES_MEANING_DOWN = 3;
  /** Wikimedia's robot policy asks for a rest after an API request that took longer than this to serve. */
  private static final Duration SLOW_API_REPLY = Duration.ofSeconds(1);

  private final WikiAddress wiki;
  private final Transport transport;
  private final Pacer pacer;
  private final Patience patience;
  private int failuresInRow;

  /** Makes sense of the body of a reply with status 200, or rejects it. */
  interface BodyReader<T> {
    T read(Reply reply) throws FetchException;
  }

  Fetcher(WikiAddress wiki, Transport transport, Pacer pacer, Patience patience) {
    this.wiki = wiki;
    this.transport = transport;
    this.pacer = pacer;
    this.patience = patience;
  }

  /** What is at the URL, or empty if the server says that nothing is. */
  <T> Optional<T> fetch(HttpUrl url, BodyReader<T> reader) throws FetchException {
    int attempts = failuresInRow < FAILURES_MEANING_DOWN ? patience.attempts() : 1;
    for (int attempt = 1; ; attempt++) {
      try {
        Optional<T> result = attempt(url, reader, attempt);
        failuresInRow = 0;
        return result;
      } catch (FetchException e) {
        if (e.verdict() != FetchException.Verdict.PASSING && e.verdict() != FetchException.Verdict.BUSY) {
          throw e;
        }
        if (attempt == attempts) {
          failuresInRow++;
          throw attempts == 1 ? e : FetchException.passing(e.reason() + " (tried " + attempts + " times)");
        }
        pacer.pause(patience.backoffAfter(attempt));
      }
    }
  }

  /** As {@link #fetch}, for what is not worth a second attempt. */
  <T> Optional<T> fetchOnce(HttpUrl url, BodyReader<T> reader) throws FetchException {
    return attempt(url, reader, 1);
  }

  @Override
  public void close() {
    transport.close();
  }

  private <T> Optional<T> attempt(HttpUrl url, BodyReader<T> reader, int attempt) throws FetchException {
    Reply reply = follow(url, patience.busyBackoffAfter(attempt));
    int status = reply.status();
    return switch (status) {
      case 200 -> Optional.of(read(reply, reader, patience.busyBackoffAfter(attempt)));
      case 404, 410 -> Optional.empty();
      case 401, 403 -> throw FetchException.lasting(
          "refused the request (HTTP " + status + "): it may want a `contact`, or be closed to programs");
      case 429 -> throw FetchException.passing("has had too many requests (HTTP 429): raise `delay`");
      default -> throw status == 408 || status >= 500 ? FetchException.passing("answered HTTP " + status)
          : FetchException.lasting("answered HTTP " + status);
    };
  }

  /** The API says that it is busy inside a reply of status 200. */
  private <T> T read(Reply reply, BodyReader<T> reader, Duration ifBusy) throws FetchException {
    try {
      return reader.read(reply);
    } catch (FetchException e) {
      if (e.verdict() == FetchException.Verdict.BUSY) {
        pacer.pause(patience.busyBackoff());
        pacer.pause(reply.retryAfter().orElse(ifBusy));
      }
      throw e;
    }
  }

  private Reply follow(HttpUrl first, Duration ifBusy) throws FetchException {
    Set<HttpUrl> asked = new HashSet<>();
    HttpUrl url = first;
    while (asked.size() <= MOST_REDIRECTS && asked.add(url)) {
      Reply reply = get(url, ifBusy);
      HttpUrl location = reply.location();
      if (location == null) {
        return reply;
      }
      if (!wiki.owns(location)) {
        throw FetchException.lasting("redirects to another site, " + new WikiAddress(
            location.newBuilder("/").username("").password("").build()).name() + ", which is not followed");
      }
      url = location;
    }
    throw FetchException.lasting("redirects in a loop, or more than " + MOST_REDIRECTS + " times");
  }

  private Reply get(HttpUrl url, Duration ifBusy) throws FetchException {
    try {
      Reply reply = transport.get(url, ifBusy);
      if (url.encodedPath().endsWith("/api.php") && reply.took().compareTo(SLOW_API_REPLY) > 0) {
        pacer.pause(patience.busyBackoff());
      }
      return reply;
    } catch (InterruptedException e) {
      throw Waits.cancelled(e);
    }
  }
}
