package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.find;
import static org.kbc.source.dump.TestDumps.gzip;
import static org.kbc.source.dump.TestDumps.scan;
import static org.kbc.source.dump.TestDumps.tar;
import static org.kbc.source.dump.TestDumps.text;
import static org.kbc.source.dump.TestDumps.titles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

class EnterpriseDumpTest {
  private static final String MILL = """
      {"name":"Mill","version":{"identifier":12},"url":"https://mill.example/wiki/Mill","namespace":{"identifier":0},\
      "redirects":[{"name":"Grinder"}],"article_body":{"html":"<p>Grinds.</p>","wikitext":"Grinds."}}
      """;
  private static final String SAIL = """
      {"name":"Sail","version":{"identifier":13},"article_body":{"wikitext":"Turns."}}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"mill.ndjson", "mill.ndjson.gz", "mill.tar.gz"})
  void readsArticlesAndTheirRedirectsInAnyPacking(String name) throws IOException {
    byte[] bytes = name.contains(".tar")
        ? tar("._a.ndjson", "junk", "a.ndjson", MILL, "README", "Words.", "b/b.ndjson", SAIL)
        : (MILL + SAIL).getBytes(UTF_8);
    Path dump = Files.write(folder.resolve(name), name.endsWith(".gz") ? gzip(bytes) : bytes);

    assertThat(titles(dump)).containsExactly("Mill", "Grinder", "Sail");
    assertThat(find(dump, "Grinder")).isEqualTo(new Lookup.Found(
        new Page(Title.of("Mill"), 12, "https://mill.example/wiki/Mill", Page.Markup.HTML, "<p>Grinds.</p>"), ""));
    assertThat(((Lookup.Found) find(dump, "Sail")).page().markup()).isEqualTo(Page.Markup.WIKITEXT);
  }

  @Test
  void ofARepeatedArticleTheNewestRevisionIsFound() throws IOException {
    Path dump = write(SAIL + SAIL.replace("13", "15").replace("Turns", "Spins") + SAIL.replace("13", "14"));
    assertThat(text(find(dump, "Sail"))).isEqualTo("Spins.");
  }

  @Test
  void aByteOrderMarkBlankLinesAndWindowsLineEndsChangeNothing() throws IOException {
    String saved = Character.toString(0xFEFF) + (MILL + "\n" + SAIL).replace("\n", "\r\n");
    assertThat(titles(write(saved))).containsExactly("Mill", "Grinder", "Sail");
    assertThat(titles(Files.writeString(folder.resolve("wide.ndjson"), saved, StandardCharsets.UTF_16LE))).hasSize(3);
  }

  @Test
  void aRecordWithoutABodyIsMarkedAndTheRestAreRead() throws IOException {
    assertThat(scan(write("{\"name\":\"Gone\",\"identifier\":4}\n" + SAIL)))
        .hasSize(2)
        .startsWith(new Entry.Damaged("Gone", "its record has neither HTML nor wikitext"));
  }

  @Test
  void aCutRecordFailsWithItsLineAndTheCountRead() throws IOException {
    Path dump = write(SAIL + MILL.substring(0, 50));
    assertThatThrownBy(() -> scan(dump)).hasMessageContaining("(1 page read): line 2 is not a whole JSON record");
  }

  @Test
  void anArchiveCutBetweenMembersOrInItsChecksumIsNotTakenForWhole() throws IOException {
    byte[] archive = tar("a.ndjson", MILL, "b.ndjson", SAIL);
    byte[] packed = gzip(archive);
    for (byte[] cut : List.of(Arrays.copyOf(archive, 1024), Arrays.copyOf(packed, packed.length - 4))) {
      Path dump = Files.write(folder.resolve("mill.tar"), cut);
      assertThatThrownBy(() -> scan(dump)).isInstanceOf(DamagedDumpException.class);
    }
  }

  @Test
  void otherJsonIsRefused() throws IOException {
    Path file = write("{\"title\":\"Mill\"}\n");
    assertThatThrownBy(() -> scan(file)).isInstanceOf(BadInputException.class).hasMessageContaining("article_body");
  }

  @ParameterizedTest
  @ValueSource(strings = {
    "\"sections\":[{\"name\":\"Abstract\"}]", "\"article_sections\":[]", "\"infoboxes\":[],\"article_body\":null",
    "\"abstract\":\"Grinds.\""})
  void structuredContentsAreRejectedAtTheFirstRecord(String fields) throws IOException {
    String records = "{\"name\":\"Mill\",\"identifier\":4," + fields + "}\nnever read\n";
    Path archive = Files.write(folder.resolve("mill.tar.gz"), gzip(tar("a.ndjson", records)));
    assertThat(Dumps.recognises(folder)).isTrue();
    for (Path file : List.of(archive, write(records))) {
      Notices notices = new Notices();
      try (Dump dump = Dumps.open(file, folder, notices)) {
        assertThatThrownBy(() -> dump.find(Title.of("Mill")))
            .isInstanceOf(BadInputException.class).hasMessageContaining("Structured Contents");
      }
      assertThat(notices.messages).isEmpty();
      assertThatThrownBy(() -> scan(file)).hasMessageContaining("Structured Contents");
    }
  }

  private Path write(String ndjson) throws IOException {
    return Files.writeString(folder.resolve("mill.ndjson"), ndjson, UTF_8);
  }
}
