package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.ChildJvm;
import org.kbc.article.Title;
import org.kbc.common.Route;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessesTest {
  @AutoClose
  private final MockWiki server = new MockWiki();
  private final List<Process> started = new ArrayList<>();
  @TempDir
  private Path cache;
  @TempDir
  private Path scratch;

  @AfterEach
  void endProcesses() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void twoProcessesOnANewCacheBothFinishAndKeepTheDelayTogether() throws IOException, InterruptedException {
    Duration delay = Duration.ofMillis(200);
    List<Process> both = List.of(start(delay), start(delay));
    for (Process process : both) {
      ask(process, articles("Warm-up " + process.pid(), 1));
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("Found");
    }

    long start = System.nanoTime();
    for (Process process : both) {
      ask(process, articles("Page " + process.pid(), 4));
      process.outputWriter(UTF_8).close();
    }

    for (Process process : both) {
      assertThat(process.inputReader(UTF_8).lines()).hasSize(4).containsOnly("Found");
      assertThat(process.waitFor()).isZero();
    }
    assertThat(server.hits()).hasSize(10);
    for (int i = 2; i < 10; i++) {
      assertThat(server.hits().get(i).since(start)).isGreaterThanOrEqualTo(delay.multipliedBy(i - 2));
    }
  }

  @Test
  void afterKillsAtRandomMomentsTheCacheGivesWhatAnUnbrokenRunWould() throws IOException, InterruptedException {
    int kills = 3;
    List<String> titles = articles("Page", 60);
    Random random = new Random(1);
    for (int kill = 0; kill < kills; kill++) {
      Process process = start(Duration.ZERO);
      int moment = server.hits().size() + 3 + random.nextInt(5);
      ask(process, titles.subList(0, 15 * (kill + 1)));
      server.awaitHits(Math.min(moment, 15 * (kill + 1)));
      Thread.sleep(random.nextInt(10));
      assertThat(process.destroyForcibly().waitFor()).isNotZero();
    }

    try (Store store = Store.open(cache);
        PageSource source =
            CachedWikis.open(store, server.url(), new LiveSettings("", Duration.ZERO), CacheMode.NORMAL)) {
      assertThat(store.holdings().get(0).pages()).isBetween(2L * kills, 45L);
      for (String title : titles) {
        assertThat(((Lookup.Found) source.find(Title.of(title))).page().text()).isEqualTo(MockWiki.html(title));
      }
    }
    assertThat(server.hits()).as("a kill loses at most one page").hasSizeLessThanOrEqualTo(titles.size() + kills);
  }

  @Test
  void aKillInTheMiddleOfAReplyLosesNoPageOfEarlierRepliesOrParts() throws IOException, InterruptedException {
    MockApi api = new MockApi().cutAfter(30);
    List<String> titles = IntStream.range(0, 100).mapToObj(i -> "Page " + i).toList();
    titles.forEach(title -> api.page(title, title + " is a thing."));
    server.api(
        url -> server.hits().size() == 4 ? api.apply(url).throttleBody(100, 1, TimeUnit.SECONDS) : api.apply(url));
    Process process = start(Duration.ZERO, Route.API);
    ask(process, List.of(String.join("|", titles)));
    server.awaitHits(4);
    Thread.sleep(100);
    assertThat(process.destroyForcibly().waitFor()).isNotZero();

    try (Store store = Store.open(cache); PageSource source =
        CachedWikis.open(store, server.url(), new LiveSettings("", Duration.ZERO), CacheMode.NORMAL, Route.API)) {
      assertThat(store.holdings().get(0).pages()).isEqualTo(50 + 30);
      source.expect(titles.stream().map(Title::of).toList());
      for (String title : titles) {
        assertThat(((Lookup.Found) source.find(Title.of(title))).page().text()).isEqualTo(title + " is a thing.");
      }
    }
    assertThat(server.hits()).hasSize(5);
  }

  private List<String> articles(String stem, int count) {
    List<String> titles = IntStream.range(0, count).mapToObj(i -> stem + " " + i).toList();
    titles.forEach(server::articles);
    return titles;
  }

  private static void ask(Process process, List<String> titles) throws IOException {
    process.outputWriter(UTF_8).append(String.join("\n", titles)).append('\n').flush();
  }

  private Process start(Duration delay) throws IOException {
    return start(delay, Route.HTML);
  }

  private Process start(Duration delay, Route route) throws IOException {
    Process process = ChildJvm.of(FetchingProcess.class, scratch, cache.toString(), server.url(),
        Long.toString(delay.toMillis()), route.name()).start();
    started.add(process);
    return process;
  }
}
