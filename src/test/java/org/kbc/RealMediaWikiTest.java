package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kbc.article.Title;
import org.kbc.common.Route;
import org.kbc.component.Role;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.RevisionDate;
import org.kbc.source.live.LiveSettings;
import org.kbc.store.CacheMode;
import org.kbc.store.CachedWikis;
import org.kbc.store.Store;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** Runs against the wiki that {@code .ci/mediawiki start} serves, whose pages are in {@code .ci/wiki}. */
class RealMediaWikiTest {
  private final String url = RealWiki.url();
  @TempDir
  private Path cache;
  private Store store;
  private PageSource wiki;

  @BeforeEach
  void open() {
    store = Store.open(cache);
    wiki = CachedWikis.open(store, url, new LiveSettings("", Duration.ZERO), CacheMode.NORMAL, Route.HTML);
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
  void aTitleLeadsToItsArticleByEitherRoute(String asked, String canonical, String fragment) {
    assertThat(List.of(wiki, wiki.asWikitext())).allSatisfy(route -> {
      Lookup.Found found = (Lookup.Found) route.find(Title.of(asked));
      assertThat(found.page().title()).isEqualTo(Title.of(canonical));
      assertThat(found.page().url()).isEqualTo(url + "/wiki/" + Title.of(canonical).urlPath());
      assertThat(found.page().revision()).isPositive();
      assertThat(RevisionDate.of(found.page())).startsWith("20");
      assertThat(found.fragment()).isEqualTo(fragment);
    });
  }

  @Test
  void aMissingTitleGetsSuggestions() {
    assertThat(wiki.find(Title.of("Flash"))).isEqualTo(new Lookup.Missing());
    assertThat(wiki.suggest(Title.of("Flash"))).containsExactly(Title.of("Flashlight"));
  }

  /** The edges are given, so that what is checked does not hang on the model's judgement of so short a text. */
  @ParameterizedTest
  @EnumSource(names = {"API", "HTML"})
  void scoresAnEntityAndThenAgainWithoutTheWiki(Route route) {
    Kbc.Builder builder = Kbc.builder().source(url).cache(cache).delay(Duration.ZERO).fetch(route).baseline(false);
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
