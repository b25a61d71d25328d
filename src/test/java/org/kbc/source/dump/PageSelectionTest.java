package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;
import static org.kbc.source.dump.TestDumps.text;
import static org.kbc.source.dump.TestDumps.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.store.CacheFolder;

class PageSelectionTest {
  @TempDir Path parts;
  @TempDir Path cache;
  private final Notices notices = new Notices();

  @BeforeEach
  void writeParts() throws IOException {
    Files.writeString(parts.resolve("a.xml"), xml(page("Mill", "Grinds."), page("Template:Sail", 10, "", "Turns."),
        page("Template:Vane", 10, "<redirect title=\"Template:Sail\"/>", ""), redirect("Mills", "Category:Mills")),
        UTF_8);
    Files.writeString(parts.resolve("b.xml"), xml(page("Talk:Mill", 1, "", "Why?"), page("Talk:Sail", 1, "", "How?"),
        page("Category:Mills", 14, "", "All mills.")), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "Mill, 0, true", "Template:Sail, 10, true", "Vorlage:Segel, 10, true", "Anexo:Molinos, 104, true",
    "Talk:Mill, 1, false", "Diskussion:Segel, 1, false", "User:Miller, 2, false", "Wikipedia:Rules, 4, false",
    "Template talk:Sail, 11, false", "Anexo talk:Molinos, 105, false", "Draft:Mill, 118, false",
  })
  void onlyTheTextThatScoringNeedsIsKept(String title, int namespace, boolean kept) {
    Entry entry = new Entry.Content(new Page(Title.of(title), 1, "", Page.Markup.WIKITEXT, "Text."), namespace);
    assertThat(new PageSelection.ForScoring().row(entry).orElseThrow().body != null).isEqualTo(kept);
  }

  @Test
  void articlesTemplatesAndMissingPagesNeedOneImport() {
    assertThat(text(find("Mill"))).isEqualTo("Grinds.");
    assertThat(text(find("Template:Vane"))).isEqualTo("Turns.");
    assertThat(find("Talk:Nothing")).isEqualTo(new Lookup.Missing());
    assertThat(notices.messages).singleElement().asString().startsWith("importing the articles and templates");
  }

  @Test
  void aPageThatWasLeftOutIsImportedWithItsNamespaceFromItsOwnPart() {
    assertThat(text(find("Talk:Mill"))).isEqualTo("Why?");
    assertThat(text(find("Talk:Sail"))).isEqualTo("How?");
    assertThat(text(find("Mills"))).isEqualTo("All mills.");
    assertThat(notices.messages.stream().skip(1).map(message -> message.replaceFirst(": expect.*", "")))
        .containsExactly("importing Talk:Mill and the other pages of its namespace from b.xml",
            "importing Category:Mills and the other pages of its namespace from b.xml");
  }

  @Test
  void theCacheCountsTheCatalogueOfANamespace() {
    find("Mill");
    long before = new CacheFolder(cache).cataloguesSize();
    find("Talk:Mill");
    assertThat(new CacheFolder(cache).cataloguesSize()).isGreaterThan(before);
  }

  @Test
  void aScanAndSuggestionsStillHaveEveryNamespace() {
    assertThat(TestDumps.titles(parts)).hasSize(7).containsAll(List.of("Talk:Mill", "Category:Mills"));
    try (Dump dump = Dumps.open(parts, cache, notices)) {
      assertThat(dump.suggest(Title.of("Talk:Mil"))).contains(Title.of("Talk:Mill"));
    }
  }

  private Lookup find(String title) {
    try (Dump dump = Dumps.open(parts, cache, notices)) {
      return dump.find(Title.of(title));
    }
  }
}
