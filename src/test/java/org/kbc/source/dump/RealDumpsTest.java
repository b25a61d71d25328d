package org.kbc.source.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.SharedData;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

class RealDumpsTest {
  @TempDir Path cache;

  @ParameterizedTest
  @CsvSource({
    "dumps/enwiki-2016-excerpt.xml.bz2, 206",
    "dumps/enwiktionary-20150224-pages-articles-multistream.xml.bz2, 300",
  })
  void everyPageThatAScanGivesIsFoundByItsTitle(String file, int pages) {
    try (Dump dump = Dumps.open(SharedData.path(file), cache, Progress.NONE)) {
      List<Entry> entries = new ArrayList<>();
      dump.scan(2, Function.identity(), entries::add, Progress.NONE);
      assertThat(entries).hasSize(pages).noneMatch(Entry.Damaged.class::isInstance);
      for (Entry entry : entries) {
        if (entry instanceof Entry.Content content) {
          assertThat(dump.find(content.page().title())).isEqualTo(new Lookup.Found(content.page(), ""));
        }
      }
    }
  }

  @Test
  void findsAlloyInTheRepackedDump() {
    try (Dump dump = Dumps.open(SharedData.path("dumps/repacked-2016-multistream.xml.bz2"), cache, Progress.NONE)) {
      Page alloy = ((Lookup.Found) dump.find(Title.of("alloy"))).page();
      assertThat(alloy.url()).isEqualTo("https://en.wikipedia.org/wiki/Alloy");
      assertThat(alloy.text()).contains("[[metal]]");
      assertThat(dump.suggest(Title.of("Aloy"))).contains(Title.of("Alloy"));
    }
  }

  @Test
  void readsEnterpriseRecordsWithTheirRedirects() {
    try (Dump dump = Dumps.open(SharedData.path("formats/enterprise-2023.ndjson.gz"), cache, Progress.NONE)) {
      Page squirrel = ((Lookup.Found) dump.find(Title.of("Sciuridae"))).page();
      assertThat(squirrel.url()).isEqualTo("https://en.wikipedia.org/wiki/Squirrel");
      assertThat(squirrel.revision()).isEqualTo(1171934824);
      assertThat(squirrel.markup()).isEqualTo(Page.Markup.HTML);
    }
  }

  @Test
  void aFolderOfSavedPagesIsNoDump() {
    assertThat(Dumps.recognises(SharedData.path("pages"))).isFalse();
    assertThat(Dumps.recognises(SharedData.path("labels"))).isFalse();
  }
}
