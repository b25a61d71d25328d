package org.kbc.source.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.html.WikiPages.skinned;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.html.WikiPages;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

class FolderSourceTest {
  private static final String TEXT = "<p>A café “table”.</p>";

  @TempDir
  private Path folder;

  @Test
  void knowsAPageByItsOwnTitleUnderAnyName() throws IOException {
    write("deep/0001.HTML.gz", gzip(skinned("AC/DC", TEXT).getBytes(UTF_8)));
    write("Linen - Wikipedia.htm",
        "<!-- saved from url=(0035)https://en.wikipedia.org/wiki/Linen -->" + skinned("Linen", ""));
    write("Linen - Wikipedia_files/frame.html", skinned("Frame", ""));
    write("Orl_hill.html", "<p>Orl is a hill.</p>");
    assertThat(page("AC/DC").text()).contains(TEXT);
    assertThat(scan(1)).containsExactly("Linen", "Orl hill", "AC/DC");
    assertThat(find("0001")).isEqualTo(new Lookup.Missing());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true, UTF-8", "UTF-16LE, true, UTF-8", "UTF-16BE, false, UTF-8", "UTF-32LE, true, UTF-8",
      "windows-1252, false, UTF-8", "windows-1252, false, iso-8859-1", "UTF-8, false, windows-1252",
      "GB18030, false, gb18030", "windows-1252, false, nonsense"})
  void readsAnyEncodingWhateverThePageDeclares(String actual, boolean mark, String declared) throws IOException {
    String html = (mark ? "\uFEFF" : "") + skinned("Café", TEXT).replace("UTF-8", declared);
    write("page.html", html.getBytes(Charset.forName(actual)));
    assertThat(page("Café").text()).startsWith("<!DOCTYPE").contains(TEXT);
  }

  @Test
  void staysTheSameSourceWhenABatchWritesInsideIt() throws IOException {
    write("Linen.html", skinned("Linen", TEXT));
    String before = new FolderSource(folder).info().id();
    write("results/.kbc-batch/journal", "");
    write("results/trees/Linen.html", "<p>A report.</p>");
    assertThat(new FolderSource(folder).info().id()).isEqualTo(before);
  }

  @Test
  void followsTheTableStubsAndThePagesOwnRedirects() throws IOException {
    write("a.html", skinned("Linen", 7,
        ",\"wgRedirectedFrom\":\"Lawn\",\"wgInternalRedirectTargetUrl\":\"/wiki/Linen#Kinds\"", ""));
    write("b.html", WikiPages.parsoid("Lin", "<link rel=\"mw:PageProp/redirect\" href=\"./Linen\">"));
    write("redirects.tsv",
        "My redirects\r\nfrom\tto\r\n\r\n\"flax_cloth\"\t Lin#Old names \r\nLinen\tLin\r\nA\tB\r\nB\tA");
    Page linen = page("Linen");
    assertThat(find("Linen")).isEqualTo(new Lookup.Found(linen, ""));
    assertThat(find("Lawn")).isEqualTo(new Lookup.Found(linen, "Kinds"));
    assertThat(find("Flax cloth")).isEqualTo(new Lookup.Found(linen, "Old names"));
    assertThat(find("A")).isEqualTo(new Lookup.Unreadable("the redirects from A form a loop"));
  }

  @Test
  void aChainOfRedirectsLeadsToTheLastSectionNamedAsInEverySource() throws IOException {
    write("a.html", skinned("Linen", ""));
    write("redirects.tsv", "Cambric\tLawn#Weave\nLawn\tLin#Kinds\nLin\tLinen");
    assertThat(find("Cambric")).isEqualTo(new Lookup.Found(page("Linen"), "Kinds"));
  }

  @Test
  void namesTheLineOfABadRedirect() throws IOException {
    write("a.html", skinned("Linen", ""));
    write("redirects.tsv", "Lin\tLinen\nLawn,Linen\n");
    assertThatThrownBy(() -> find("Linen")).isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("redirects.tsv, line 2: expected two titles with a tab between them");
  }

  @Test
  void readsTheOriginalRoutinesCache() throws IOException {
    write("flax_cloth/html", skinned("Linen", ""));
    write("flax_cloth/wtext", "Cloth.");
    assertThat(page("Flax cloth").title()).isEqualTo(Title.of("Linen"));
  }

  @Test
  void takesTheNewestCopyThatIsWhole() throws IOException {
    write("a.html", skinned("Linen", 1, "", ""));
    write("b.html", skinned("Linen", 2, "", ""));
    write("c.html", skinned("Linen", 3, "", "").replace("</html>", ""));
    assertThat(page("Linen").revision()).isEqualTo(2);
    assertThat(scan(2)).containsExactly("Linen");
  }

  @Test
  void aBadFileIsNamedAndSpoilsNoOther() throws IOException {
    write("Cut.html.gz", Arrays.copyOf(gzip(skinned("Cut", TEXT).getBytes(UTF_8)), 60));
    write("Empty.html", "");
    write("Error.html", "<html><body><p>Bad gateway</p></body></html>");
    write("Huge.html.gz", gzip(new byte[Limits.MAX_PAGE_BYTES + 1]));
    write("Linen.html", skinned("Linen", ""));
    assertThat(find("Error")).isEqualTo(new Lookup.Unreadable("Error.html: it is not a whole wiki page"));
    assertThat(scan(2)).containsExactly("Linen",
        "Cut: Cut.html.gz: it cannot be read (its compressed data is damaged or cut short)",
        "Empty: Empty.html: it is empty", "Error: Error.html: it is not a whole wiki page",
        "Huge: Huge.html.gz: the page is larger than the limit of 16 MB");
  }

  @Test
  void suggestsButNeverFollowsANearTitle() throws IOException {
    write("a.html", skinned("Linen", ""));
    assertThat(find("Linnen")).isEqualTo(new Lookup.Missing());
    assertThat(new FolderSource(folder).suggest(Title.of("Linnen"))).containsExactly(Title.of("Linen"));
  }

  @Test
  void itsIdChangesWithAnyPageOrRedirectAndOnlyThen() throws IOException {
    write("a.html", skinned("Linen", ""));
    String first = id();
    write("notes.txt", "x");
    assertThat(id()).isEqualTo(first);
    write("a.html", skinned("Linen", TEXT));
    String second = id();
    write("redirects.tsv", "Lin\tLinen");
    assertThat(List.of(first, second, id())).doesNotHaveDuplicates();
  }

  @Test
  void scansInOneOrderOnAnyNumberOfThreads() throws IOException {
    for (int i = 0; i < 40; i++) {
      write(i + ".html", skinned("Page " + i, ""));
    }
    assertThat(scan(4)).hasSize(40).isEqualTo(scan(1));
  }

  @Test
  void refusesAFolderWithNoPages() {
    assertThatThrownBy(this::id).isInstanceOf(BadInputException.class).hasMessageContaining("holds no saved pages");
  }

  private String id() {
    return new FolderSource(folder).info().id();
  }

  private Lookup find(String title) {
    return new FolderSource(folder).find(Title.of(title));
  }

  private Page page(String title) {
    return ((Lookup.Found) find(title)).page();
  }

  private List<String> scan(int threads) {
    List<String> seen = new ArrayList<>();
    new FolderSource(folder).scan(threads, entry -> entry instanceof Corpus.Entry.Damaged bad
        ? bad.name() + ": " + bad.reason() : ((Corpus.Entry.Content) entry).page().title().text(),
        seen::add, Progress.NONE);
    return seen;
  }

  private void write(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }

  private void write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), bytes);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
