package org.kbc.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.dump.Dumps;
import org.kbc.source.live.LiveSettings;
import org.kbc.source.live.MockWiki;
import org.kbc.store.CacheMode;
import org.kbc.store.CachedWikis;
import org.kbc.store.Store;
import picocli.CommandLine;

class CacheCommandTest {
  @TempDir
  private Path cache;

  @Test
  void infoCountsWhatEachSourceHasAndClearRemovesIt() {
    String url;
    try (MockWiki wiki = new MockWiki().articles("Flax", "Hemp").page("Linseed", MockWiki.ok(MockWiki.html("Flax")));
        Store store = Store.open(cache);
        PageSource source =
            CachedWikis.open(store, wiki.url(), new LiveSettings("", Duration.ZERO), CacheMode.NORMAL)) {
      Stream.of("Flax", "Hemp", "Linseed", "A", "B", "C").map(Title::of).forEach(source::find);
      store.rememberContact("me@example.org");
      url = wiki.url();
    }

    assertThat(run("info")).contains(cache.toString(), "version " + Store.FORMAT_VERSION, "me@example.org")
        .containsPattern("\\s2 +1 +3 +0 +" + url);
    assertThat(run("clear")).startsWith("Cleared " + cache);
    assertThat(run("info")).contains("no pages and no analyses", "me@example.org").doesNotContain(url);
  }

  @Test
  void clearRemovesADumpsCatalogueButNotADumpBesideIt() throws IOException {
    Path dumps = Files.createDirectory(cache.resolve("dumps"));
    Path dump = Files.writeString(dumps.resolve("mine.xml"), """
        <mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" version="0.11"><page><title>Flax</title><ns>0</ns>
        <id>1</id><revision><id>1</id><text>A plant.</text></revision></page></mediawiki>""", UTF_8);
    try (PageSource source = Dumps.open(dump, cache, Progress.NONE)) {
      assertThat(source.find(Title.of("Flax"))).isInstanceOf(Lookup.Found.class);
    }
    assertThat(run("info")).contains("dump catalogues");

    run("clear");
    assertThat(dumps.toFile().list()).containsExactly("mine.xml");
  }

  @Test
  void neitherCreatesACache() {
    assertThat(run("info")).contains("0 kB", "no pages");
    assertThat(run("clear")).contains("freeing 0 kB");
    assertThat(cache).isEmptyDirectory();
  }

  private String run(String action) {
    StringWriter out = new StringWriter();
    CommandLine command = new CommandLine(new CacheCommand()).setOut(new PrintWriter(out));
    assertThat(command.execute(action, "--cache", cache.toString())).isZero();
    return out.toString();
  }
}
