package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Role;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;
import org.kbc.store.Store;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** Runs the real model on the sample, but claims nothing that depends on its judgement. */
class KbcTest {
  @TempDir
  static Path cache;
  private static Kbc kbc;

  @BeforeAll
  static void open() {
    kbc = sample().depth(1).override("paper clip", "Plastics", Role.MATERIAL).override("Paper clip", "Unobtainium",
        Role.PART).build();
  }

  @AfterAll
  static void close() {
    kbc.close();
  }

  private static Kbc.Builder sample() {
    return Kbc.builder().source(Kbc.SAMPLE).cache(cache);
  }

  @Test
  void scoresATitleHoweverItIsGiven() {
    Result result = kbc.score("paper clip");

    assertThat(result.entity()).isEqualTo("Paper clip");
    assertThat(result.nodes().get(0).kv()).isPositive().isEqualTo(kbc.explain("Paper clip").kv());
    assertThat(result.nodes()).extracting(Node::title, Node::status)
        .contains(tuple("Unobtainium", Node.Status.MISSING));
    assertThat(result.provenance()).isEqualTo(kbc.provenance());
    assertThat(result.provenance().illustrative()).isTrue();
    assertThat(kbc.score("Paper_clip")).isEqualTo(result);
    assertThat(kbc.score("https://wiki.example.org/wiki/Paper_clip")).isEqualTo(result);
  }

  @Test
  void threadsThatShareAnInstanceGetTheSameResults() {
    List<String> titles = List.of("Wire", "Spoke", "Wire", "Spoke");

    List<CompletableFuture<Result>> running = titles.stream()
        .map(title -> CompletableFuture.supplyAsync(() -> kbc.score(title), task -> new Thread(task).start())).toList();

    assertThat(running.stream().map(CompletableFuture::join).toList())
        .isEqualTo(titles.stream().map(kbc::score).toList());
  }

  @Test
  void aMissingRootCarriesSuggestions() {
    assertThatThrownBy(() -> kbc.score("Bicycel")).isInstanceOfSatisfying(MissingPageException.class,
        e -> assertThat(e.candidates()).startsWith("Bicycle")).hasMessageStartingWith("no page \"Bicycel\" in sample");
  }

  @Test
  void anAmbiguousRootCarriesItsChoicesButCanBeReadAsAPage() {
    assertThatThrownBy(() -> kbc.explain("spring")).isInstanceOfSatisfying(AmbiguousTitleException.class,
        e -> assertThat(e.candidates()).contains("Spring (device)"));
    assertThat(kbc.page("spring").disambiguation()).isTrue();
  }

  @Test
  void buildingAndReadingSavedPagesTouchNeitherCacheNorModel(@TempDir Path folder) {
    try (Kbc pages = Kbc.builder().source("data/sample").cache(folder.resolve("cache")).model(folder.resolve("none"))
        .build()) {
      assertThat(pages.page("Toaster").title().text()).isEqualTo("Toaster");
    }

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDumpIsKnownByItsContent(@TempDir Path folder) throws IOException {
    Path dump = Files.writeString(folder.resolve("wiki.xml"), """
        <mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/"><page><title>Peg</title><ns>0</ns><id>1</id>
        <revision><id>5</id><text>A peg holds.</text></revision></page></mediawiki>""");

    try (Kbc pages = Kbc.builder().source(dump.toString()).cache(folder).build()) {
      assertThat(pages.page("peg").revision()).isEqualTo(5);
    }
  }

  @Test
  void aUrlIsAWikiThatGetsTheRememberedContactUnlessAnotherIsGiven(@TempDir Path folder) throws Exception {
    try (Store store = Store.open(folder)) {
      store.rememberContact("remembered@example.org");
    }
    try (MockWiki server = new MockWiki().api(url -> MockApi.error("blocked"))) {
      Kbc.Builder builder = Kbc.builder().source(server.url()).cache(folder).delay(Duration.ZERO);
      for (String contact : List.of("", "given@example.org")) {
        try (Kbc live = builder.contact(contact).build()) {
          assertThatThrownBy(() -> live.page("Peg")).isInstanceOf(UnavailablePageException.class)
              .hasMessageStartingWith("cannot fetch \"Peg\"");
        }
      }

      assertThat(server.hits().get(0).headers().get("User-Agent")).contains("(remembered@example.org)");
      assertThat(server.hits().get(1).headers().get("User-Agent")).contains("(given@example.org)");
    }
  }

  @ParameterizedTest
  @CsvSource({"wiki.example.org,with its https://", "'',is no file or folder", "LICENSE,is not a dump"})
  void aSourceThatIsNoneIsRefusedAtOnce(String source, String advice) {
    assertThatThrownBy(sample().source(source)::build).isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void offlineAndRefreshContradictEachOther() {
    assertThatThrownBy(sample().offline(true).refresh(true)::build).hasMessageContaining("`offline` and `refresh`");
  }

  @Test
  void changingTheBuilderLeavesWhatItBuiltAlone() {
    Kbc.Builder builder = sample().exclude("Steel");
    try (Kbc built = builder.build()) {
      builder.exclude("Wire");

      assertThat(built.settings().excluded()).containsExactly(Title.of("Steel"));
    }
  }

  @Test
  void aClosedInstanceRefusesWork() {
    Kbc closed = sample().build();
    closed.close();

    assertThatThrownBy(() -> closed.page("Wire")).isInstanceOf(IllegalStateException.class);
  }
}
