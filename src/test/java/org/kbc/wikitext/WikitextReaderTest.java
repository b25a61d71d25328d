package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Image;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.phrase.Sentence;
import org.kbc.phrase.Sentences;

class WikitextReaderTest {
  private static Article read(String text) {
    return WikitextReader.read(Title.of("Mill"), 7, "https://wiki.example/wiki/Mill", text);
  }

  private static List<String> blocks(String text) {
    return read(text).blocks().map(block -> block.type() + " " + block.text()).toList();
  }

  private static Block only(String text) {
    List<Block> blocks = read(text).blocks().toList();
    assertThat(blocks).hasSize(1);
    return blocks.get(0);
  }

  private static List<String> links(Block block) {
    return block.links().stream()
        .map(link -> block.text().substring(link.start(), link.end()) + ">" + link.target()).toList();
  }

  @Test
  void templatesKeepTheNumbersOfASentence() {
    Block block = only("It is {{convert|12|km}} long and has {{formatnum:4500}} wells.{{cn}}");
    assertThat(block.text()).isEqualTo("It is 12 km long and has 4,500 wells.");
    assertThat(block.gaps()).isEmpty();
  }

  @Test
  void anUnknownTemplateFlagsItsSentenceOnly() {
    Block block = only("{{Some banner}}\nIt is old. It weighs {{heft|3}} today.\n{{Some navbox}}");
    assertThat(block.gaps()).containsExactly("It is old. It weighs ".length());
    assertThat(Sentences.split(block)).map(Sentence::hasGap).containsExactly(false, true);
  }

  @Test
  void imageOptionsStayOutOfTheText() {
    String text = "[[File:a.png|thumb|A [[water mill|mill]] wheel]]Mills grind.";
    assertThat(blocks(text)).containsExactly("CAPTION A mill wheel", "PARAGRAPH Mills grind.");
    assertThat(links(read(text).blocks().toList().get(0))).containsExactly("mill>Water mill");
    assertThat(read(text).images()).containsExactly(new Image("A.png", "A mill wheel"));
  }

  @Test
  void aPossessiveAfterItalicsIsAnApostrophe() {
    assertThat(only("''Argo'''s crew left.").text()).isEqualTo("Argo's crew left.");
  }

  @Test
  @Timeout(10)
  void tablesThatNeverCloseLoseNoProse() {
    assertThat(blocks("Intro.\n" + "{|\n".repeat(5_000))).containsExactly("PARAGRAPH Intro.");
  }

  @Test
  void sectionsFollowAGallery() {
    Article article = read("==A==\n<gallery>x.jpg|cap</gallery>\n==B==\nText.");
    assertThat(article.sections()).map(each -> each.heading() + each.blocks().stream().map(Block::text).toList())
        .containsExactly("[]", "A[cap]", "B[Text.]");
    assertThat(article.images()).containsExactly(new Image("X.jpg", "cap"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
      {{convert|1200|-|1500|sqmi|km2|abbr=on}} ~ 1,200–1,500 sq mi
      {{convert|5|ft|6|in|m|1}}                ~ 5 ft 6 in
      {{cvt|-40|C|F|0}}                        ~ -40 °C
      {{convert|2|e6acre}}                     ~ 2 million acres
      {{val|1.5|0.2|e=3|u=kg}}                 ~ 1.5±0.2×10^3 kg
      {{frac|2|1|4}} or {{sfrac|3}}            ~ 2 1/4 or 1/3
      {{chem|H|2|SO|4}} and {{CO2}}            ~ H2SO4 and CO2
      {{lang|fr|moulin}}, {{lang-de|Mühle}}    ~ moulin, German: Mühle
      {{nihongo|Kiln|窯|kama}}                  ~ Kiln (窯, kama)
      {{nowrap|1=a = b}}{{snd}}c{{'s}}         ~ a = b – c's
      {{as of|2010|3|lc=y}}, {{circa|1900}}    ~ as of March 2010, c. 1900
      {{birth date and age|1950|04|02|df=y}}   ~ 2 April 1950
      {{coord|51|30|N|0|7|W|region:GB}}        ~ 51°30′N 0°7′W
      {{harvtxt|Quill|1990|p=4}} says          ~ Quill (1990, p. 4) says
      {{#if: x | yes | no }} {{uc:a}}          ~ yes A
      10<sup>3</sup>&nbsp;m<sup>2</sup>        ~ 10^3 m2
      <nowiki>[[a]] &amp;</nowiki> b<br>c      ~ [[a]] & b c
      Orl ({{audio|a.ogg}}; a hill) is         ~ Orl (a hill) is
      Orl ({{audio|a.ogg}}) calls f()          ~ Orl calls f()
      [http://a.example Ada] [http://b.example]x ~ Ada x
      a<ref>b</ref>{{sfn|C|1990}}{{efn|d}}<!--e--> f ~ a f
      """)
  void inlineMarkupGivesItsWords(String markup, String words) {
    assertThat(only(markup).text()).isEqualTo(words);
  }

  @Test
  void onlyOtherArticlesOfThisWikiAreLinks() {
    Block block = only("[[gear]]s, ''[[Axle#Dead axle|an axle]]'', {{nowrap|[[AT&amp;T]]}}, {{HMS|Orl|1900}}, "
        + "[[mill]], [[#Use|use]], [[wikt:cog|cog]], [[:Category:Tools]][[de:Mühle]][[Category:Mills]]");
    assertThat(block.text()).isEqualTo("gears, an axle, AT&T, HMS Orl, mill, use, cog, Category:Tools");
    assertThat(links(block)).containsExactly("gears>Gear", "an axle>Axle", "AT&T>AT&T", "HMS Orl>HMS Orl (1900)");
    assertThat(block.links().get(1).fragment()).isEqualTo("Dead axle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void linesMakeBlocksAsOnThePage(String lineBreak) {
    assertThat(blocks("""
        {{About|the building}}
        One
        <!-- remark -->
        [[File:a.png|thumb|Wheel]] two.

        Three.
        * Four
        ; Five : six
         code();
        {| class="wikitable"
        | cell
        |}
        {{quote|Seven.|Ada}}
        {{columns-list|colwidth=9em|
        * Eight
        }}
        {| role="presentation"
        |
        * Nine
        |}
        """.replace("\n", lineBreak))).containsExactly("PARAGRAPH One two.", "CAPTION Wheel", "PARAGRAPH Three.",
        "LIST_ITEM Four", "LIST_ITEM Five", "LIST_ITEM six", "PARAGRAPH Seven.", "LIST_ITEM Eight", "LIST_ITEM Nine");
  }

  @Test
  void sectionsThatOtherPagesBorrowAreStillRead() {
    assertThat(read("<onlyinclude>{{#ifeq:{{{section|Use}}}|Use|\n==Use==\nOats.|Other.}}</onlyinclude>").sections())
        .map(each -> each.heading() + each.blocks().stream().map(Block::text).toList())
        .containsExactly("[]", "Use[Oats.]");
  }

  @Test
  void endMatterIsLeftOutButSeeAlsoStays() {
    Article article = read("""
        ==Sources==
        Rivers feed it.
        ==See also==
        * [[Kiln]]
        ==References==
        ===Books===
        * Quill, ''Mills''
        ==Further reading==
        ==External links==
        """);
    assertThat(article.sections()).map(Section::heading).containsExactly("", "Sources", "See also");
  }

  @Test
  void theInfoboxCategoriesAndPicturesAreRecognised() {
    Article article = read("""
        {{Infobox building
        | name = Orl Mill<ref>Quill</ref>
        | image = orl_mill.jpg | caption = In [[winter]]
        | height = {{convert|12|m}} | owner =
        | material = {{plainlist|
        * [[Brick]]
        * Oak
        }}
        }}
        {{multiple image|image1=B.jpg|caption1=Left}} [[File:Flag.svg|20px]]
        [[category:water_mills|Orl]] [[Category:Water mills]] [[:Category:Other]] <!--[[Category:Hidden]]-->
        """);
    assertThat(article.infobox()).containsExactly(
        Map.entry("name", "Orl Mill"), Map.entry("height", "12 m"), Map.entry("material", "Brick, Oak"));
    assertThat(article.categories()).containsExactly("Water mills");
    assertThat(article.images()).containsExactly(new Image("Orl mill.jpg", "In winter"), new Image("B.jpg", "Left"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      {{Disambiguation|geo}}          ~ true
      {{hndis|Quill, Ada}}            ~ true
      {{Place name disambiguation}}   ~ true
      __DISAMBIG__                    ~ true
      {{disambiguation needed}}       ~ false
      {{Italic disambiguation}}       ~ false
      <!--{{dab}}-->                  ~ false
      """)
  void disambiguationPagesAreFlagged(String mark, boolean expected) {
    assertThat(read("* [[Orl]]\n" + mark).disambiguation()).isEqualTo(expected);
  }

  @Test
  void aRedirectNamesItsTargetAndHasNoText() {
    String text = " #redirect: [[water_mill#Early use|x]] {{R from synonym}}";
    assertThat(WikitextReader.redirect(text))
        .contains(new WikitextReader.Redirect(Title.of("Water mill"), "Early use"));
    assertThat(read(text).blocks()).isEmpty();
    assertThat(WikitextReader.redirect("#REDIRECT is a word. [[Mill]]")).isEmpty();
  }

  @Test
  void anEmptyPageIsAnEmptyLead() {
    assertThat(read("")).isEqualTo(new Article(Title.of("Mill"), 7, "https://wiki.example/wiki/Mill", false,
        List.of(new Section("", 1, List.of())), List.of(), List.of(), List.of(), Map.of(), List.of()));
  }
}
