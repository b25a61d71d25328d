package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;
import org.kbc.store.CacheMode;
import org.kbc.store.Store;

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
    wiki = store.liveSource(URL, new LiveSettings("", Duration.ZERO), CacheMode.NORMAL);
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
}
