package org.kbc.method.essential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.html.HtmlReader;
import org.kbc.html.WikiPages;
import org.kbc.wikitext.WikitextReader;

/** The rules of layout that both readers and the classifier share. */
class PageLayoutTest {
  private static final String MOTOR = "<a href=\"./Electric_motor\">Electric motor</a>";

  private static Article wikitext(String text) {
    return WikitextReader.read(Title.of("Orl engine"), 0, "", text.replace("¶", "\n"));
  }

  private static Article html(String content) {
    return HtmlReader.read(WikiPages.parsoid("Orl engine", content), null);
  }

  /** Each candidate, with the line in which it is first linked. */
  private static List<String> candidates(Article article) {
    LinkedText text = LinkedText.of(article);
    return text.candidates().stream()
        .map(each -> each.target() + " < " + text.lines().get(each.firstLink().line()).text()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"==Parts==¶{| class=wikitable¶| [[Electric motor]] || Turns the blades. Hums¶|}",
      "==Main components==¶===Inside===¶{|¶|-¶! [[Electric motor]]¶| style=\"a\" | Turns the blades. Hums¶|}",
      "{| class=\"wikitable sortable\"¶! Part !! Job¶|-¶| [[Electric motor]] || Turns the blades. Hums¶|}",
      "Its parts are in the table below.¶{| class=wikitable¶| [[Electric motor]] || Turns the blades. Hums¶|}",
      ";Components¶{| class=wikitable¶| [[Electric motor]] || Turns the blades. Hums¶|}",
      "{| class=wikitable¶! Orl 200¶|-¶| '''Part''' || Job¶|-¶| [[Electric motor]] || Turns the blades. Hums¶|}",
      "==Parts==¶{| class=wikitable¶|¶{| class=wikitable¶| [[Electric motor]] || Turns the blades. Hums¶|}¶|}",
      "==Equipment==¶{| class=wikitable¶| [[Electric motor]] || Turns the blades. Hums¶{{end}}",
      "It consists of:¶{| class=wikitable¶| [[Electric motor]] || Turns the blades. Hums¶|}",
      "<table><caption>Materials</caption><tr><td>[[Electric motor]]</td><td>Turns the blades. Hums</td></tr></table>"})
  void aRowOfATableOfPartsIsEvidenceForItsLinks(String text) {
    assertThat(candidates(wikitext(text))).containsExactly("Electric motor < Electric motor: Turns the blades. Hums");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<h2>Parts</h2><table class=wikitable>", "<table><tr><th>Component</th><th>Job</th></tr>",
      "<table class=wikitable><tr><th>Orl 200<tr><td><b>Part</b><td>Job",
      "<h2>Parts</h2><table class=wikitable><tr><td><table class=wikitable>"})
  void soItIsInHtml(String start) {
    assertThat(candidates(html(start + "<tr><td>" + MOTOR + "</td><td>Turns the blades</td></tr></table>")))
        .containsExactly("Electric motor < Electric motor: Turns the blades");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "! Name¶|-¶"})
  void aRowMayBeATemplateThatIsNotKnown(String header) {
    assertThat(candidates(wikitext("==Parts==¶{| class=wikitable¶" + header + "{{Part row|[[Gear]]|2}}¶|}")))
        .containsExactly("Gear < Gear");
  }

  @Test
  void aListInAPlainTableIsAList() {
    List<String> expected = List.of("Electric motor < Electric motor");
    assertThat(candidates(wikitext("{|¶| valign=top |¶* [[Electric motor]]¶|}"))).isEqualTo(expected);
    assertThat(candidates(html("<table><tr><td><ul><li>" + MOTOR + "</li></ul></td></tr></table>")))
        .isEqualTo(expected);
  }

  @Test
  void aSentenceInAPlainTableOrABoxIsProseButALabelIsNot() {
    List<String> expected = List.of("Electric motor < It has an Electric motor.");
    assertThat(candidates(wikitext("{|¶|¶It has an [[Electric motor]].¶| [[France]] || 12¶|}"))).isEqualTo(expected);
    String label = "<a href=\"./France\">France</a>";
    assertThat(candidates(html("<table><tr><td><p>It has an " + MOTOR + ".<td>" + label + "</table>")))
        .isEqualTo(expected);
    assertThat(candidates(html("<div class=excerpt>It has an " + MOTOR + ".</div><div>" + label + "</div>")))
        .isEqualTo(expected);
  }

  @Test
  void aTableOfDataIsLeftOut() {
    assertThat(candidates(wikitext("==Part 2==¶It took part in these:¶{| class=wikitable¶| [[War]]¶|}"))).isEmpty();
    assertThat(candidates(wikitext("==Sales==¶{| class=wikitable¶! Country¶|-¶| [[France]]¶|}"))).isEmpty();
    assertThat(candidates(html("<h2>Sales</h2><table class=wikitable><tr><td>" + MOTOR + "</table>"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {":''For the playing card, see [[Jack (playing card)]].''¶", ":''Compare [[Jack]].''¶",
      "''For other uses, see [[St. Jack]].''¶¶", "''This article is about the tool. For the card, see [[Jack]].''¶",
      "''For the U.S. band, see [[Jack]].''¶¶", "''Orl redirects here. For the card, see [[Jack]].''¶¶",
      "''See [[Jack]] for other meanings.''¶¶", ":''Compare [[Jack]]¶",
      "''For the cards, see this [[list of cards]].''¶¶", "For the card see the article on [[Jack]].¶¶",
      ":Not to be confused with [[Jack]].¶", "<div class=\"dablink\">Compare [[Jack]].</div>¶"})
  void aHatnoteTypedByHandIsNoProse(String hatnote) {
    Article article = wikitext(hatnote + "A jack is a [[screw]].");

    assertThat(article.blocks()).map(Block::text).containsExactly("A jack is a screw.");
    assertThat(article.blocks().flatMap(block -> block.links().stream()))
        .containsExactly(new Link(Title.of("Screw"), "", 12, 17));
  }

  @ParameterizedTest
  @ValueSource(strings = {"For the driver to see the road, it has a [[lamp]].",
      "For the driver to see [[lamp]]s, it is open.", "For years, engineers did not see the [[lamp]] as a part.",
      "For light it has a [[lamp]]; see the diagram.", "For this reason it has a see-through [[lamp]].",
      ":''Orlus'' is a [[lamp]] of brass."})
  void proseThatOnlyBeginsLikeAHatnoteStays(String opening) {
    assertThat(candidates(wikitext(opening))).singleElement().asString().startsWith("Lamp < ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<dl><dd><i>Compare %s.</i></dd></dl>", "<p><i>For the machine, see %s.</i></p>"})
  void norIsItInHtml(String hatnote) {
    assertThat(html(hatnote.formatted(MOTOR) + "<p>A jack lifts.</p>").blocks()).map(Block::text)
        .containsExactly("A jack lifts.");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
      '''Orl engine''' may refer to any of these engines:¶* [[Orl A]]¶* [[Orl B]]¶{{Set index article}} ~ true
      Three engines have been named '''Orl''':¶* [[Orl A]]¶{{SIA}}                                      ~ true
      Engines by Orl.¶* [[Orl engine (1900)]]¶* [[Orl engine (1910)]]¶{{Set index}}                     ~ true
      '''Orl engine''' may refer to:¶* [[Orl A]]                                                        ~ true
      '''Orl engine''' is either of two engines:¶* [[Alpha]]¶* [[Beta]]¶{{SIA}}                         ~ true
      '''Orl engine''' may refer to:¶{| class=wikitable¶| [[Alpha]] || 1900¶|}¶{{SIA}}                  ~ true
      An orl is a tool. Its parts, which can mean much in a cut, are:¶* [[Gear]]                        ~ false
      The '''Orl engine''' is a pump.¶==Parts==¶* [[Gear]]¶* [[Axle]]¶{{Set index article}}             ~ false
      """)
  void aSetIndexOffersChoicesButAnArticleWithTheTagDoesNot(String text, boolean offersChoices) {
    assertThat(wikitext(text).disambiguation()).isEqualTo(offersChoices);
  }

  @Test
  void aSetIndexIsKnownInHtmlAndALongArticleIsNone() {
    String list = "<ul><li>" + MOTOR + "</li></ul><div id=\"setindexbox\" class=\"dmbox\">An index.</div>";

    assertThat(html("<p>Orl engine is the name of:</p>" + list).disambiguation()).isTrue();
    assertThat(html("<p>Orl engine is the name of a pump. " + "It is old. ".repeat(60) + "</p>" + list)
        .disambiguation()).isFalse();
  }

  @Test
  void proseUnderSourcesIsJudgedButABibliographyIsNot() {
    assertThat(candidates(wikitext("==Sources==¶It rises from a [[marsh]].")))
        .containsExactly("Marsh < It rises from a marsh.");
    assertThat(candidates(html("<h2>Sources</h2><p>" + MOTOR + " gives it.</p>"))).hasSize(1);
    assertThat(candidates(wikitext("==Sources==¶* [[Ada Quill]], ''Mills'', London, 1990."))).isEmpty();
  }

  @Test
  void soIsProseUnderNotesButNotesAreNot() {
    assertThat(candidates(wikitext("==Notes==¶They are printed on [[paper]].¶==Use==¶They buy things.")))
        .containsExactly("Paper < They are printed on paper.");
    assertThat(candidates(html("<h2>Notes</h2><p>They are printed by an " + MOTOR + ".</p>"))).hasSize(1);
    assertThat(candidates(wikitext("==Notes==¶They are printed on [[paper]].¶{{reflist}}"))).isEmpty();
    assertThat(candidates(wikitext("==Notes==¶* It is on [[paper]], they say."))).isEmpty();
    assertThat(candidates(wikitext("==See also==¶==Notes==¶They are printed on [[paper]]."))).isEmpty();
  }
}
