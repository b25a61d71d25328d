package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.FOOTER;
import static org.kbc.source.dump.TestDumps.HEADER;
import static org.kbc.source.dump.TestDumps.bzip2;
import static org.kbc.source.dump.TestDumps.find;
import static org.kbc.source.dump.TestDumps.gzip;
import static org.kbc.source.dump.TestDumps.open;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;
import static org.kbc.source.dump.TestDumps.scan;
import static org.kbc.source.dump.TestDumps.text;
import static org.kbc.source.dump.TestDumps.titles;
import static org.kbc.source.dump.TestDumps.xml;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

class XmlDumpTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0.10, mill.xml", "0.11, mill.xml.gz", "0.11, mill.xml.bz2", "0.10, renamed"})
  void readsEitherSchemaInAnyPacking(String schema, String name) throws IOException {
    String xml = xml(page("Café mill?", "Grinds <b> & more.")).replace("0.11", schema);
    byte[] plain = xml.getBytes(UTF_8);
    Path dump = Files.write(folder.resolve(name),
        name.endsWith(".xml") ? plain : name.endsWith(".gz") ? gzip(plain) : bzip2(xml));

    assertThat(Dumps.recognises(dump)).isTrue();
    assertThat(find(dump, "café_mill?")).isEqualTo(new Lookup.Found(new Page(Title.of("Café mill?"), 70,
        "https://mill.example/wiki/Caf%C3%A9_mill%3F", Page.Markup.WIKITEXT, "Grinds <b> & more."), ""));
    assertThat(find(dump, "Café Mill?")).isEqualTo(new Lookup.Missing());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileSavedWithAByteOrderMarkAndWindowsLineEnds(String charset) throws IOException {
    String saved = Character.toString(0xFEFF) + xml(page("Café", "One.\nTwo.")).replace("\n", "\r\n");
    Path dump = Files.writeString(folder.resolve("mill.xml"), saved, Charset.forName(charset));
    assertThat(text(find(dump, "Café"))).isEqualTo("One.\nTwo.");
  }

  @Test
  void aSelfClosedTextDoesNotSwallowTheNextPage() throws IOException {
    Path dump = write(xml(page("A", "").replace("<text></text>", "<text bytes=\"0\"/>"), page("B", "Hi.")));
    assertThat(text(find(dump, "A"))).isEmpty();
    assertThat(text(find(dump, "B"))).isEqualTo("Hi.");
  }

  @Test
  void aRedirectLeadsToItsArticleWhichAScanGivesOnce() throws IOException {
    Path dump = write(xml(redirect("NYC", "New York City"), page("New York City", "A city.")));
    assertThat(((Lookup.Found) find(dump, "NYC")).page().title().text()).isEqualTo("New York City");
    assertThat(scan(dump)).hasSize(2).startsWith(new Entry.Redirect(Title.of("NYC"), Title.of("New York City"), "", 0));
  }

  @Test
  void aRedirectExposesItsSectionEvenThroughAnother() throws IOException {
    Path dump = write(xml(redirect("Vane", "Sail"), redirect("Sail", "Mill#Moving_parts"), page("Mill", "Grinds.")));
    assertThat(((Lookup.Found) find(dump, "Vane")).fragment()).isEqualTo("Moving parts");
  }

  @Test
  void aRedirectLoopEndsWithAMessageAndABrokenOneIsMissing() throws IOException {
    Path dump = write(xml(redirect("A", "B"), redirect("B", "A"), page("C", "#redirect [[nowhere]]")));
    assertThat(find(dump, "A")).isEqualTo(new Lookup.Unreadable("redirect loop: A -> B -> A"));
    assertThat(find(dump, "C")).isEqualTo(new Lookup.Missing());
  }

  @Test
  void aFileCutInsideItsThirdPageFailsWithTheCountRead() throws IOException {
    byte[] whole = joined(bzip2(HEADER + page("A", "a") + page("B", "b")), bzip2(page("C", "c") + FOOTER));
    Path dump = Files.write(folder.resolve("mill.xml.bz2"), whole);
    assertThat(titles(dump)).containsExactly("A", "B", "C");

    Files.write(dump, Arrays.copyOf(whole, whole.length - 40));
    List<String> delivered = new ArrayList<>();
    assertThatThrownBy(() -> open(dump).scan(2, Entries::title, delivered::add, Progress.NONE))
        .isInstanceOf(DamagedDumpException.class)
        .hasMessageContaining("mill.xml.bz2 is truncated or corrupt (2 pages read)");
    assertThat(delivered).containsExactly("A", "B");
    assertThatThrownBy(() -> find(dump, "A")).hasMessageContaining("(2 pages read)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "gzip", "bzip2"})
  void noCutPassesForAWholeDump(String packing) throws IOException {
    String xml = xml(page("A", "a"), page("B", "b")).strip();
    byte[] plain = xml.getBytes(UTF_8);
    byte[] whole = packing.equals("plain") ? plain : packing.equals("gzip") ? gzip(plain) : bzip2(xml);
    for (int length = whole.length - 1; length >= 0; length -= 3) {
      Path dump = Files.write(folder.resolve("mill.xml"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> scan(dump), "cut at " + length).isInstanceOf(KbcException.class);
    }
  }

  @Test
  void aFlippedBitNeverGivesOtherPagesAsIfAllWereWell() throws IOException {
    byte[] whole = bzip2(xml(page("A", "a"), page("B", "b")));
    List<Entry> expected = scan(Files.write(folder.resolve("mill.xml.bz2"), whole));
    int refused = 0;
    for (int at = 0; at < whole.length; at += 2) {
      byte[] corrupt = whole.clone();
      corrupt[at] ^= 8;
      try {
        assertThat(scan(Files.write(folder.resolve("mill.xml.bz2"), corrupt))).isEqualTo(expected);
      } catch (KbcException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(whole.length / 3);
  }

  @Test
  void partsJoinedIntoOneFileAreAllRead() throws IOException {
    byte[] both = joined(bzip2(xml(page("A", "a"))), bzip2(xml(page("B", "b"))));
    assertThat(titles(Files.write(folder.resolve("mill.xml.bz2"), both))).containsExactly("A", "B");
  }

  @Test
  void theEntityLimitsOfTheJdkDoNotAbortADump() throws IOException {
    List<String> limits = List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertThat(text(find(write(xml(page("A", "&".repeat(200_000)))), "A"))).isEqualTo("&".repeat(200_000));
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void aDtdIsRefused() throws IOException {
    Path dump = write("<!DOCTYPE mediawiki [<!ENTITY e \"x\">]>" + xml(page("A", "@")).replace("@", "&e;"));
    assertThatThrownBy(() -> scan(dump)).isInstanceOf(BadInputException.class).hasMessageContaining("DOCTYPE");
  }

  @Test
  void theNewestRevisionCountsAndOtherSlotsDoNot() throws IOException {
    Path dump = write(xml("""
        <page><title>A</title><ns>0</ns><id>1</id>
          <revision><id>9</id><text>New.</text><content><role>x</role><text>Slot.</text></content></revision>
          <revision><id>8</id><text>Old.</text></revision>
        </page>"""));
    assertThat(text(find(dump, "A"))).isEqualTo("New.");
  }

  @Test
  void aBadPageIsMarkedAndTheRestAreRead() throws IOException {
    Path dump = write(xml(page("Huge", "x".repeat(Limits.MAX_PAGE_BYTES + 1)), page("A|B", "Illegal."),
        page("Stub", "").replace("<text></text>", "<text bytes=\"12\" id=\"3\"/>"), page("Mill", "Grinds.")));
    assertThat(find(dump, "Huge")).isEqualTo(new Lookup.Unreadable("the page is larger than the limit of 16 MB"));
    assertThat(find(dump, "Stub").toString()).contains("stub dump");
    assertThat(scan(dump)).contains(new Entry.Damaged("A|B", "its title is not legal"));
    assertThat(text(find(dump, "Mill"))).isEqualTo("Grinds.");
  }

  @Test
  void aCaseSensitiveWikiKeepsItsSmallInitials() throws IOException {
    Path dump = write(xml(page("mill", "Noun."), page("turkey", "Bird."), page("Turkey", "Country."))
        .replace("<case>first-letter", "<case>case-sensitive"));
    assertThat(titles(dump)).containsExactly("mill", "turkey", "Turkey");
    assertThat(text(find(dump, "mill"))).isEqualTo("Noun.");
    assertThat(text(find(dump, "Turkey"))).isEqualTo("Country.");
  }

  @ParameterizedTest
  @CsvSource({
    "https://a.example/wiki/Start/Here, https://a.example/wiki/Mill",
    "http://a.example/w/index.php?title=Start, http://a.example/w/index.php?title=Mill",
    "//a.example/index.php/Start, https://a.example/index.php/Mill",
    "javascript://a/Start, ''",
  })
  void urlsFollowTheAddressOfTheMainPage(String base, String url) {
    assertThat(SiteInfo.of("", base, "").url(Title.of("Mill"))).isEqualTo(url);
  }

  @ParameterizedTest
  @CsvSource({"'', it is empty", "Just words, expected MediaWiki XML", "<html></html>, its root element is <html>"})
  void anotherKindOfFileIsRefusedWithTheCause(String content, String cause) throws IOException {
    Path file = write(content);
    assertThatThrownBy(() -> find(file, "A")).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }

  private Path write(String xml) throws IOException {
    return Files.writeString(folder.resolve("mill.xml"), xml, UTF_8);
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
