package org.kbc.source.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.live.MockWiki.html;
import static org.kbc.source.live.MockWiki.ok;
import static org.kbc.source.live.MockWiki.redirect;
import static org.kbc.source.live.MockWiki.status;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import mockwebserver3.MockResponse;
import mockwebserver3.SocketEffect;
import okhttp3.OkHttpClient;
import okio.Buffer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

@Timeout(60)
class LiveWikiTest {
  private static final Title FLAX = Title.of("Flax");
  private static final Duration LONG = Duration.ofMinutes(2);
  private static final Patience BRISK = new Patience(3, Duration.ofMillis(10), Duration.ofMillis(60), LONG, LONG);

  @AutoClose
  private final MockWiki server = new MockWiki().articles("Flax");
  @AutoClose
  private HtmlView wiki;
  @TempDir
  private Path pace;

  @Test
  void fetchesAGzippedArticleByItsPlainAddress() throws IOException {
    String text = html("Flax", 42, "<p>Flax is grown in Åland.</p>");
    server.first(gzipped(text.getBytes(UTF_8)));

    assertThat(open().find(FLAX))
        .isEqualTo(new Lookup.Found(new Page(FLAX, 42, server.url() + "/wiki/Flax", Page.Markup.HTML, text), ""));
    assertThat(server.targets()).containsExactly("/wiki/Flax");
    assertThat(server.hits().get(0).headers().get("Accept-Encoding")).isEqualTo("gzip");
  }

  @Test
  void requestsOfAllThreadsAndRedirectHopsKeepTheDelay() {
    Duration delay = Duration.ofMillis(150);
    server.articles("A", "B").page("C", redirect("/wiki/Flax"));
    open(server.url(), delay, BRISK).find(FLAX);
    long start = System.nanoTime();

    Stream.of("A", "B", "C").map(title -> findAside(Title.of(title)).outcome).toList().forEach(CompletableFuture::join);

    assertThat(server.hits()).hasSize(5);
    for (int i = 1; i < 5; i++) {
      assertThat(server.hits().get(i).since(start)).isGreaterThanOrEqualTo(delay.multipliedBy(i - 1));
    }
  }

  @Test
  void theDelayRunsFromStartToStart() {
    server.page("Flax", ok(html("Flax")).headersDelay(300, TimeUnit.MILLISECONDS));
    open(server.url(), Duration.ofMillis(300), BRISK);
    IntStream.range(0, 4).forEach(i -> wiki.find(FLAX));

    assertThat(IntStream.range(1, 4).mapToObj(server::gapBefore)).anyMatch(gap -> gap.toMillis() < 600);
  }

  @Test
  void onlyOneRequestIsOutAtATime() {
    server.page("Flax", ok(html("Flax")).headersDelay(200, TimeUnit.MILLISECONDS));
    open();
    List.of(findAside(FLAX), findAside(FLAX)).forEach(aside -> aside.outcome.join());

    assertThat(server.gapBefore(1)).isGreaterThanOrEqualTo(Duration.ofMillis(200));
  }

  @Test
  void aBusyServerThatNamesNoTimeGetsGrowingPauses() {
    server.first(status(503), status(429).setHeader("Retry-After", "soon"));

    assertThat(open().find(FLAX)).isInstanceOf(Lookup.Found.class);
    assertThat(server.gapBefore(1).toMillis()).isGreaterThanOrEqualTo(59);
    assertThat(server.gapBefore(2).toMillis()).isGreaterThanOrEqualTo(119);
  }

  @ParameterizedTest
  @CsvSource({"429, 3600, 60 minutes", "503, 99999999999999999999, 1440 minutes"})
  void aVeryLongRetryAfterIsObeyedByFailingWithoutAnotherRequest(int code, String seconds, String told) {
    server.first(status(code).setHeader("Retry-After", seconds));

    assertThat(failure(open().find(FLAX))).contains(told);
    assertThat(failure(wiki.find(Title.of("Hemp")))).contains("no requests");
    assertThat(server.hits()).hasSize(1);
  }

  static Stream<Named<MockResponse.Builder>> passingFaults() {
    String page = html("Flax");
    SocketEffect hangUp = new SocketEffect.CloseSocket();
    return Stream.of(
        Named.of("500", status(500)),
        Named.of("503 to be retried at once", status(503).setHeader("Retry-After", "0")),
        Named.of("no reply", ok(page).onResponseStart(hangUp)),
        Named.of("half the stated length", ok(page).onResponseBody(hangUp)),
        Named.of("half a page of the stated length", ok(page.substring(0, page.indexOf("is a thing")))),
        Named.of("broken gzip", ok(page).setHeader("Content-Encoding", "gzip")),
        Named.of("an empty 200", ok("")),
        Named.of("a proxy's error page", ok("<html><title>Error</title><h1>Our servers are down</h1></html>")),
        Named.of("the wiki's own error page", ok(page.replace("\"wgIsArticle\":true", "\"wgIsArticle\":false"))));
  }

  @ParameterizedTest
  @MethodSource("passingFaults")
  void aFaultThatPassesIsRetried(MockResponse.Builder fault) {
    server.first(fault, fault);

    assertThat(open().find(FLAX))
        .isInstanceOfSatisfying(Lookup.Found.class, found -> assertThat(found.page().text()).isEqualTo(html("Flax")));
    assertThat(server.hits()).hasSize(3);
  }

  @ParameterizedTest
  @MethodSource("passingFaults")
  void aFaultThatStaysIsGivenUp(MockResponse.Builder fault) {
    server.page("Flax", fault);

    assertThat(failure(open().find(FLAX))).startsWith(server.url()).endsWith("(tried 3 times)");
    assertThat(server.hits()).hasSize(3);
  }

  @Test
  void aServerThatResetsIsGivenUp() throws IOException {
    AtomicInteger connections = new AtomicInteger();
    try (ServerSocket rude = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      new Thread(() -> resetAll(rude, connections)).start();
      open("http://127.0.0.1:" + rude.getLocalPort(), Duration.ZERO, BRISK);

      assertThat(failure(wiki.find(FLAX))).contains("reset", "tried 3 times");
      assertThat(connections).hasValue(3);
    }
  }

  @Test
  void aServerThatStallsOrDripsTimesOut() {
    server.first(ok("").onResponseStart(SocketEffect.Stall.INSTANCE))
        .page("Flax", ok(html("Flax")).throttleBody(1, 50, TimeUnit.MILLISECONDS));
    Duration brief = Duration.ofMillis(400);
    open(server.url(), Duration.ZERO, new Patience(2, Duration.ZERO, Duration.ZERO, brief, brief.multipliedBy(2)));

    assertThat(failure(wiki.find(FLAX))).endsWith("timed out (tried 2 times)");
  }

  @Test
  void aWikiThatIsDownGetsOneAttemptATitleUntilItIsBack() {
    server.page("Hemp", status(500));
    open();
    IntStream.range(0, 5).forEach(i -> wiki.find(Title.of("Hemp")));
    assertThat(server.hits()).hasSize(3 * 3 + 2);

    wiki.find(FLAX);
    server.first(status(500));
    assertThat(wiki.find(FLAX)).isInstanceOf(Lookup.Found.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {204, 302, 400, 403})
  void aRefusalIsNotRetried(int code) {
    server.first(status(code));

    assertThat(failure(open().find(FLAX))).contains("HTTP " + code);
    assertThat(server.hits()).hasSize(1);
  }

  @Test
  void aMissingPageMayComeWithStatus200() {
    server.first(ok(html("Flax", 0, "<div class=\"noarticletext mw-content-ltr\"><p>No text.</p></div>")));

    assertThat(open().find(FLAX)).isEqualTo(new Lookup.Missing());
  }

  @Test
  void anHttpRedirectKeepsItsSection() {
    server.page("Linseed", redirect("/wiki/Flax#Seeds_and_oil"));

    assertThat(open().find(Title.of("Linseed"))).isInstanceOfSatisfying(Lookup.Found.class, found -> {
      assertThat(found.page().url()).isEqualTo(server.url() + "/wiki/Flax");
      assertThat(found.fragment()).isEqualTo("Seeds and oil");
    });
  }

  @Test
  void aRedirectLoopEnds() {
    server.page("A", redirect("/wiki/B")).page("B", redirect("/wiki/A"));

    assertThat(failure(open().find(Title.of("A")))).contains("loop");
    assertThat(server.targets()).containsExactly("/wiki/A", "/wiki/B");
  }

  @Test
  void anEndlessChainOfRedirectsEnds() {
    IntStream.range(0, 20).forEach(i -> server.first(redirect("/wiki/Flax?hop=" + i)));

    assertThat(failure(open().find(FLAX))).contains("more than 5 times");
    assertThat(server.hits()).hasSize(6);
  }

  @Test
  void aRedirectToAnotherSiteIsNotFollowed() {
    try (MockWiki other = new MockWiki().articles("Flax")) {
      server.first(redirect(other.url() + "/wiki/Flax"));

      assertThat(failure(open().find(FLAX))).contains("another site, " + other.url() + ",");
      assertThat(other.hits()).isEmpty();
    }
  }

  @Test
  void theSizeLimitHoldsAfterDecompression() throws IOException {
    server.first(gzipped(new byte[Limits.MAX_PAGE_BYTES + 1]));

    assertThat(open().find(FLAX))
        .isInstanceOfSatisfying(Lookup.Unreadable.class, page -> assertThat(page.reason()).contains("limit of 16 MB"));
    assertThat(server.hits()).hasSize(1);
  }

  @Test
  void anInterruptEndsARequest() throws InterruptedException {
    server.first(ok("").onResponseStart(SocketEffect.Stall.INSTANCE));
    open();
    Aside stalled = findAside(FLAX);
    server.awaitHits(1);

    findAside(FLAX).assertCancels();
    stalled.assertCancels();
    assertThat(wiki.find(FLAX)).isInstanceOf(Lookup.Found.class);
  }

  @Test
  void anInterruptEndsAWait() throws InterruptedException {
    open(server.url(), LONG, BRISK).find(FLAX);

    findAside(FLAX).assertCancels();
    assertThat(server.hits()).hasSize(1);
  }

  private HtmlView open() {
    return open(server.url(), Duration.ZERO, BRISK);
  }

  private HtmlView open(String url, Duration delay, Patience patience) {
    wiki = new HtmlView(
        new LiveWiki(WikiAddress.parse(url), new LiveSettings("", delay), pace, patience, OkHttpClient.Builder::new));
    return wiki;
  }

  private static String failure(Lookup lookup) {
    assertThat(lookup).isInstanceOf(Lookup.Failed.class);
    return ((Lookup.Failed) lookup).reason();
  }

  private static MockResponse.Builder gzipped(byte[] body) throws IOException {
    Buffer packed = new Buffer();
    try (OutputStream out = new GZIPOutputStream(packed.outputStream())) {
      out.write(body);
    }
    return ok("").setHeader("Content-Encoding", "gzip").body(packed);
  }

  private static void resetAll(ServerSocket server, AtomicInteger connections) {
    while (!server.isClosed()) {
      try (Socket socket = server.accept()) {
        connections.incrementAndGet();
        socket.getInputStream().read();
        socket.setSoLinger(true, 0);
      } catch (IOException closed) {
        return;
      }
    }
  }

  private Aside findAside(Title title) {
    CompletableFuture<Object> outcome = new CompletableFuture<>();
    Thread thread = new Thread(() -> {
      try {
        outcome.complete(wiki.find(title));
      } catch (RuntimeException e) {
        outcome.complete(e);
      }
    });
    thread.start();
    return new Aside(thread, outcome);
  }

  /** A look-up on a thread of its own, which ends in a lookup or an exception. */
  private record Aside(Thread thread, CompletableFuture<Object> outcome) {
    void assertCancels() throws InterruptedException {
      while (thread.getState() == Thread.State.RUNNABLE) {
        Thread.sleep(1);
      }
      thread.interrupt();
      assertThat(outcome).succeedsWithin(Duration.ofSeconds(5)).isInstanceOf(CancellationException.class);
    }
  }
}
