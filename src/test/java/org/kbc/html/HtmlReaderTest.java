package org.kbc.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.html.WikiPages.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Image;
import org.kbc.article.Link;
import org.kbc.article.Section;
import org.kbc.article.Title;

class HtmlReaderTest {
  private static final String LEGACY = WikiPages.skinned("Linen", """
      <p>Linen is  made of <a href="/wiki/Flax#Bast_fibre">flax</a>.<sup class="reference">[1]</sup></p>
      <div class="thumb"><div class="thumbinner"><a href="/wiki/File:Loom.jpg" class="image"><img width="200"></a>
      <div class="thumbcaption"><div class="magnify">Enlarge</div>A <a href="/wiki/Loom">loom</a></div></div></div>
      <h2><span class="mw-headline" id="Making">Making</span><span class="mw-editsection">[edit]</span></h2>
      <ul><li><a class="new" href="/w/index.php?title=Dew_retting&amp;action=edit&amp;redlink=1">Retting</a></li></ul>
      """);
  private static final String PARSOID_CONTENT = """
      <section><p>Linen is<span typeof="mw:Entity">&nbsp;</span>made of
      <a rel="mw:WikiLink" href="%1$sFlax#Bast_fibre">flax</a>.<sup class="mw-ref reference">[1]</sup></p>
      <figure><a href="%1$sFile:Loom.jpg"><img resource="%1$sFile:Loom.jpg" width="200"></a>
      <figcaption>A <a rel="mw:WikiLink" href="%1$sLoom">loom</a></figcaption></figure></section>
      <section><div class="mw-heading"><h2 id="Making">Making</h2><span class="mw-editsection">[edit]</span></div>
      <ul><li><a rel="mw:WikiLink" class="new" href="%1$sDew_retting?action=edit&amp;redlink=1">Retting</a></li></ul>
      <link rel="mw:PageProp/Category" href="./Category:Made_things#Linen">
      <link rel="mw:PageProp/Category" href="./Category:Stubs" about="#mwt1"></section>
      """;

  @Test
  void readsProseCaptionsListsAndLinks() {
    Article linen = HtmlReader.read(LEGACY, null);
    assertThat(linen.sections()).containsExactly(
        new Section("", 1, List.of(
            block(Block.Type.PARAGRAPH, "Linen is made of flax.", new Link(Title.of("Flax"), "Bast fibre", 17, 21)),
            block(Block.Type.CAPTION, "A loom", new Link(Title.of("Loom"), "", 2, 6)))),
        new Section("Making", 2, List.of(
            block(Block.Type.LIST_ITEM, "Retting", new Link(Title.of("Dew retting"), "", 0, 7)))));
    assertThat(linen.title().text()).isEqualTo("Linen");
    assertThat(linen.revision()).isEqualTo(7);
    assertThat(linen.url()).isEqualTo("https://en.wikipedia.org/wiki/Linen");
    assertThat(linen.categories()).containsExactly("Made things");
    assertThat(linen.images()).containsExactly(new Image("Loom.jpg", "A loom"));
    assertThat(linen.disambiguation()).isFalse();
  }

  @Test
  void allThreeDialectsGiveTheSameArticle() {
    Article legacy = HtmlReader.read(LEGACY, null);
    assertThat(read(WikiPages.parsoid("Linen", PARSOID_CONTENT.formatted("./")))).isEqualTo(legacy);
    assertThat(read(WikiPages.skinned("Linen", PARSOID_CONTENT.formatted("//en.wikipedia.org/wiki/"))))
        .isEqualTo(legacy);
  }

  @Test
  void aPageWithNoLinksOrReferencesIsAnArticle() {
    Article orl = read("<p>Orl is a hill.</p>");
    assertThat(orl.blocks()).containsExactly(block(Block.Type.PARAGRAPH, "Orl is a hill."));
    assertThat(orl.citations()).isEmpty();
    assertThat(orl.referenceTexts()).isEmpty();
  }

  @Test
  void theChoicesOfADisambiguationPageAreTargetsNotLabels() {
    Article choices = read("<ul><li><a href=\"./Ada_Quill_(poet)\">Ada Quill</a></li></ul>"
        + "<meta property=\"mw:PageProp/disambiguation\">");
    assertThat(choices.disambiguation()).isTrue();
    assertThat(targets(choices)).containsExactly("Ada Quill (poet)");
  }

  @Test
  void mentioningTheMarkupOfDisambiguationIsNotEnough() {
    assertThat(read("<table id=\"disambigbox\"></table>").disambiguation()).isTrue();
    assertThat(read("<p>The box has id=\"disambigbox\".</p>").disambiguation()).isFalse();
    assertThat(read("<p><a href=\"./Template:Dmbox\" title=\"dmbox-disambig\">box</a></p>").disambiguation()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div class=\"div-col\">%s</div>", "<table class=\"multicol\"><tr><td>%s</td></tr></table>"})
  void findsLinksInColumnLists(String columns) {
    assertThat(targets(read(columns.formatted("<ul><li><a href=\"./Flax\">Flax</a></li></ul>"))))
        .containsExactly("Flax");
  }

  @ParameterizedTest
  @CsvSource({"/wiki/Flax, Flax", "./Flax, Flax", "//en.wikipedia.org/wiki/Flax#Use, Flax",
      "https://en.m.wikipedia.org/wiki/Flax, Flax", "/index.php?title=Flax, Flax", "/wiki/C++, C++",
      "./Ben-Hur:_A_Tale, Ben-Hur: A Tale", "//de.wikipedia.org/wiki/Lein,", "/wiki/Help:Flax,", "./Orl#Top,", "#Top,",
      "/w/index.php?title=Flax&action=edit,", "mailto:a@example.org,"})
  void followsLinksToOtherArticlesOfTheSameWiki(String href, String target) {
    assertThat(targets(read("<p><a href=\"" + href + "\">it</a></p>"))).isEqualTo(Stream.ofNullable(target).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div class=\"navbox\"><ul><li>%s</li></ul></div>", "<div class=\"hatnote\">%s</div>",
      "<table class=\"wikitable\"><tr><td><p>%s</p></td></tr></table>", "<style>p { color: red }</style>",
      "<table class=\"infobox\"><tr><td><div class=\"thumbcaption\">%s</div></td></tr></table>", "<pre>%s</pre>",
      "<dl><dd><span class=\"mwe-math-element\"><math><mi>x</mi></math></span>,</dd></dl>",
      "<p style=\"display:none\">%s</p>", "<p><sup class=\"noprint\">%s</sup></p>"})
  void leavesOutWhatIsNotProse(String markup) {
    assertThat(read(markup.formatted("<a href=\"./Flax\">Flax</a>") + "<p>Orl.</p>").blocks())
        .containsExactly(block(Block.Type.PARAGRAPH, "Orl."));
  }

  @Test
  void keepsNestedItemsPowersAndFormulasReadable() {
    assertThat(read("<ul><li>Gases<ul><li>10<sup>3</sup> m<sup>3</sup> of<br>CO<span style=\"display:inline-block\">"
        + "<br>2</span></li></ul></li></ul>").blocks().map(Block::text)).containsExactly("Gases", "10^3 m3 of CO2");
  }

  @Test
  void keepsSeeAlsoAndProseAboutSourcesButNoEndMatter() {
    Article article = read("""
        <h2>Sources</h2><p>Bogs.</p><h2>See also</h2><ul><li>Peat</li></ul><h2>References</h2><h3>Books</h3>
        <h2>Sources</h2><ul><li>A book</li></ul><h2>Further reading</h2><h2>External links</h2><h3>Maps</h3>""");
    assertThat(article.sections()).extracting(Section::heading).containsExactly("", "Sources", "See also");
  }

  @Test
  void readsTheFirstInfoboxAndItsPicture() {
    Article article = read("""
        <table class="infobox"><tr><td><img src="//upload.example/commons/thumb/a/ab/Orl_top.jpg/220px-Orl_top.jpg">
        <div>The top</div></td></tr><tr><th>Height</th><td>90 m<sup class="reference">[1]</sup></td></tr>
        <tr><th>Rock</th><td><ul><li>Chalk</li><li>Flint<br>Clay</li></ul></td></tr></table>
        <table class="infobox"><tr><th>Other</th><td>No</td></tr></table>""");
    assertThat(article.infobox()).containsExactly(Map.entry("Height", "90 m"), Map.entry("Rock", "Chalk, Flint, Clay"));
    assertThat(article.images()).containsExactly(new Image("Orl top.jpg", "The top"));
  }

  private static Block block(Block.Type type, String text, Link... links) {
    return new Block(type, text, List.of(links), List.of());
  }

  private static List<String> targets(Article article) {
    return article.blocks().flatMap(block -> block.links().stream()).map(link -> link.target().text()).toList();
  }
}
