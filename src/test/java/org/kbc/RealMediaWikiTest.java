package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.component.Role;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.store.CacheMode;
import org.kbc.store.CachedWikis;
import org.kbc.store.Store;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** Runs against the wiki that {@code .ci/mediawiki start} serves, whose pages are in {@code .ci/wiki}. */
class RealMediaWikiTest {
  private static final String URL = Objects.requireNonNullElse(System.getenv("KBC_TEST_WIKI"), "");
  private static final String NEEDS = "needs a wiki: export KBC_TEST_WIKI=$(.ci/mediawiki start)";

  @TempDir
  private Path cache;
  private Store store;
  private PageSource wiki;

  @BeforeAll
  static void needsAWiki() {
    if (URL.isBlank()) {
      System.err.println("Skipping RealMediaWikiTest: it " + NEEDS);
    }
    assumeTrue(!URL.isBlank(), NEEDS);
  }

  @BeforeEach
  void open() {
    store = Store.open(cache);
    wiki = CachedWikis.open(store, URL, new LiveSettings("", Duration.ZERO), CacheMode.NORMAL);
  }

  @AfterEach
  void close() {
    wiki.close();
    store.close();
  }

  @ParameterizedTest
  @CsvSource({
      "Flashlight, Flashlight, ''",
      "Switch (electrical), Switch (electrical), ''",
      "Dry cell, Electric battery, ''",
      "Torch battery, Electric battery, ''",
      "Lamp filament, Light bulb, Filament"})
  void aTitleLeadsToItsArticle(String asked, String canonical, String fragment) {
    assertThat(wiki.find(Title.of(asked))).isInstanceOfSatisfying(Lookup.Found.class, found -> {
      assertThat(found.page().title()).isEqualTo(Title.of(canonical));
      assertThat(found.page().url()).isEqualTo(URL + "/wiki/" + Title.of(canonical).urlPath());
      assertThat(found.page().revision()).isPositive();
      assertThat(found.fragment()).isEqualTo(fragment);
    });
  }

  @Test
  void aMissingTitleGetsSuggestions() {
    assertThat(wiki.find(Title.of("Flash"))).isEqualTo(new Lookup.Missing());
    assertThat(wiki.suggest(Title.of("Flash"))).containsExactly(Title.of("Flashlight"));
  }

  /** The edges are given, so that what is checked does not hang on the model's judgement of so short a text. */
  @Test
  void scoresAnEntityAndThenAgainWithoutTheWiki() {
    Kbc.Builder builder = Kbc.builder().source(URL).cache(cache).delay(Duration.ofMillis(50)).baseline(false);
    Stream.of("Light bulb", "Dry cell", "Switch", "Parabolic reflector")
        .forEach(part -> builder.override("Flashlight", part, Role.PART));
    Result live;
    try (Kbc kbc = builder.build()) {
      live = kbc.score("flashlight");
      assertThat(kbc.explain("Flashlight").links()).extracting(link -> link.target().text())
          .containsExactly("Light bulb", "Dry cell", "Switch", "Parabolic reflector");
      assertThatThrownBy(() -> kbc.score("Switch")).isInstanceOf(AmbiguousTitleException.class)
          .hasMessageContaining("Switch (electrical)");
    }

    assertThat(live.complete()).isTrue();
    assertThat(live.nodes()).extracting(Node::title, Node::kv)
        .contains(tuple("Flashlight", 2), tuple("Light bulb", 1), tuple("Electric battery", 1));
    assertThat(live.nodes()).extracting(Node::title, Node::status)
        .contains(tuple("Switch", Node.Status.AMBIGUOUS), tuple("Parabolic reflector", Node.Status.MISSING));
    try (Kbc kbc = builder.offline(true).build()) {
      assertThat(kbc.score("Flashlight")).isEqualTo(live);
    }
  }
}
