package org.kbc.source.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;

/** A wiki on loopback that serves what a test gives it, answers 404 to the rest, and notes every request. */
public final class MockWiki implements AutoCloseable {
  private final MockWebServer server = new MockWebServer();
  private final Map<String, Function<HttpUrl, MockResponse.Builder>> byPath = new ConcurrentHashMap<>();
  private final Queue<MockResponse> next = new ConcurrentLinkedQueue<>();
  private final List<Hit> hits = new CopyOnWriteArrayList<>();
  private volatile Function<HttpUrl, MockResponse.Builder> otherwise = url -> status(404);

  /** A request, and when it arrived by {@link System#nanoTime}. */
  public record Hit(String target, Headers headers, long nanos) {
    public Duration since(long earlierNanos) {
      return Duration.ofNanos(nanos - earlierNanos);
    }
  }

  public MockWiki() {
    server.setDispatcher(new Dispatcher() {
      @Override
      public MockResponse dispatch(RecordedRequest request) {
        hits.add(new Hit(request.getTarget(), request.getHeaders(), System.nanoTime()));
        MockResponse scripted = next.poll();
        return scripted != null ? scripted
            : byPath.getOrDefault(request.getUrl().encodedPath(), otherwise).apply(request.getUrl()).build();
      }
    });
    try {
      server.start(InetAddress.getByName("127.0.0.1"), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An article as MediaWiki serves it. */
  public static String html(String title, long revision, String content) {
    return """
        <!DOCTYPE html>
        <html><head><title>%1$s - Mock</title>
        <script>RLCONF={"wgPageName":"%1$s","wgTitle":"%1$s","wgRevisionId":%2$s,"wgIsArticle":true};</script></head>
        <body class="mediawiki"><h1 id="firstHeading">%1$s</h1>
        <div id="mw-content-text"><div class="mw-parser-output">%3$s</div></div></body></html>
        """.formatted(title, revision, content);
  }

  public static String html(String title) {
    return html(title, 1, "<p>" + title + " is a thing.</p>");
  }

  public static MockResponse.Builder ok(String body) {
    return status(200).setHeader("Content-Type", "text/html; charset=UTF-8").body(body);
  }

  public static MockResponse.Builder status(int code) {
    return new MockResponse.Builder().code(code);
  }

  public static MockResponse.Builder redirect(String location) {
    return status(302).setHeader("Location", location);
  }

  public String url() {
    return "http://127.0.0.1:" + server.getPort();
  }

  /** Serves a short article under each title. */
  public MockWiki articles(String... titles) {
    Arrays.stream(titles).forEach(title -> page(title, ok(html(title))));
    return this;
  }

  public MockWiki page(String title, MockResponse.Builder response) {
    return path("/wiki/" + Title.of(title).urlPath(), response);
  }

  public MockWiki path(String path, MockResponse.Builder response) {
    return script(path, url -> response);
  }

  /** Offers an API where Wikipedia has its own. */
  public MockWiki api(Function<HttpUrl, MockResponse.Builder> api) {
    return script("/w/api.php", api);
  }

  public MockWiki script(String path, Function<HttpUrl, MockResponse.Builder> script) {
    byPath.put(path, script);
    return this;
  }

  /** Serves the HTML pages of another source. */
  public MockWiki mirror(PageSource source) {
    return otherwise(url -> Title.fromUrlPath(url.encodedPath().replaceFirst("^/wiki/", "")).map(source::find)
        .orElse(null) instanceof Lookup.Found found ? ok(found.page().text()) : status(404));
  }

  /** Answers the requests for which nothing else was given. */
  public MockWiki otherwise(Function<HttpUrl, MockResponse.Builder> answer) {
    otherwise = answer;
    return this;
  }

  /** Answers the next requests like this, whatever they ask for. */
  public MockWiki first(MockResponse.Builder... responses) {
    Arrays.stream(responses).forEach(response -> next.add(response.build()));
    return this;
  }

  public List<Hit> hits() {
    return List.copyOf(hits);
  }

  public List<String> targets() {
    return hits.stream().map(Hit::target).toList();
  }

  /** The time from the arrival of request {@code index - 1} to that of request {@code index}. */
  public Duration gapBefore(int index) {
    return hits.get(index).since(hits.get(index - 1).nanos());
  }

  public void awaitHits(int count) throws InterruptedException {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (hits.size() < count) {
      assertThat(System.nanoTime() - deadline).as("request %d arrives in time", count).isNegative();
      Thread.sleep(1);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
