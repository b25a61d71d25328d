package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Citation;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.component.Work;
import org.kbc.method.works.DistinctWorks;

class TransclusionTest {
  private final SmallWiki wiki = new SmallWiki().with("Orl drive", """
      {{Infobox machine|maker=[[Orl]]<ref>{{cite book|last=Bo|title=Makers|year=1970}}</ref>}}
      A drive turns.<ref name=ash>{{cite book|last=Ash|title=Runners|year=1990}}</ref>

      It is old.
      == Parts ==
      <section begin=parts />It has a [[gear]].<ref name=ash/><section end=parts />
      === Spares ===
      * A [[belt]]
      == Use ==
      It grinds.
      [[Category:Drives]]
      """).redirect("Orl gearing", "Orl drive");

  @ParameterizedTest
  @ValueSource(strings = {"{{Excerpt|Orl drive|Parts}}", "{{excerpt|orl_drive#Parts}}", "{{Excerpt|Orl gearing|parts}}",
      "{{Excerpt |article=[[Orl drive]] |section=Parts |hat=no}}", "{{Template:Excerpt|Orl drive|fragment=parts}}",
      "{{#invoke:Excerpt|main|Orl drive|Parts}}"})
  void anExcerptBringsItsLinksAndTheWorksThatItCites(String call) {
    Article article = wiki.read("A mill.\n" + call);

    assertThat(SmallWiki.links(article)).containsExactly("Gear");
    assertThat(DistinctWorks.of(article)).map(Work::text).containsExactly("Ash (1990). Runners.");
    assertThat(article.transclusions().lacking()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      {{Excerpt|Orl drive}}                                  ~ A drive turns./It is old.
      {{Excerpt|Orl drive|paragraphs=2}}                     ~ It is old.
      {{Excerpt|Orl drive|Parts|subsections=yes}}            ~ It has a gear./A belt
      {{Excerpt|Orl drive|Parts|subsections=yes|only=lists}} ~ A belt
      {{#lst:Orl drive|parts}}                               ~ It has a gear.
      {{#section:Orl drive|parts}}                           ~ It has a gear.
      {{#lsth:Orl drive|Parts}}                              ~ It has a gear./A belt
      {{#section-h:Orl drive|Spares|Use}}                    ~ A belt/It grinds.
      {{#lsth:Orl drive}}                                    ~ A drive turns./It is old.
      {{#lstx:Orl drive|parts}}                              ~ A drive turns./It is old./A belt/It grinds.
      {{:Orl drive}}                                    ~ A drive turns./It is old./It has a gear./A belt/It grinds.
      """)
  void eachSpellingTakesItsPart(String call, String blocks) {
    assertThat(wiki.blocks(call)).containsExactly(blocks.split("/"));
  }

  @Test
  void anExcerptLeavesTheInfoboxAndCategoriesBehind() {
    Article article = wiki.read("{{Excerpt|Orl drive}}{{Excerpt|Orl drive|Use}}");

    assertThat(article.citations()).map(Citation::author).containsExactly("Ash");
    assertThat(article.categories()).isEmpty();
    assertThat(wiki.read("{{Excerpt|Orl drive|references=no}}").citations()).isEmpty();
  }

  @Test
  void footnotesOfOneNameOnTwoPagesAreBothKept() {
    String own = "A.<ref name=ash>{{cite book|last=Quill|title=Mills}}</ref>{{Excerpt|Orl drive}}";
    assertThat(wiki.read(own).citations()).map(Citation::author).containsExactly("Quill", "Ash");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      a<noinclude>b</noinclude><includeonly>c</includeonly>         ~ ab  ~ ac
      a<onlyinclude>b</onlyinclude>c<onlyinclude>d</onlyinclude>    ~ abcd ~ bd
      a<!-- <noinclude> -->b<noinclude>c                            ~ abc ~ ab
      """)
  void inclusionTagsDecideWhatEachPageShows(String text, String own, String included) {
    assertThat(wiki.blocks(text)).containsExactly(own);
    assertThat(wiki.with("Other", text).blocks("{{:Other}}")).containsExactly(included);
  }

  @Test
  void aLoopEnds() {
    wiki.with("A", "[[Axle]] {{:B}}").with("B", "[[Belt]] {{:A}} {{:Mill}}");
    Article article = wiki.read("{{:A}}");

    assertThat(SmallWiki.links(article)).containsExactly("Axle", "Belt");
    assertThat(article.transclusions().lacking()).containsExactly("A (it includes itself)");
  }

  @Test
  void whatCannotBeHadIsNamed() {
    assertThat(wiki.read("{{:Nowhere}}{{Excerpt|Orl drive|Fuel}}").transclusions().lacking())
        .containsExactly("Nowhere (there is no such page)", "Orl drive#Fuel (the page has no such section)");
    assertThat(WikitextReader.read(Title.of("Mill"), 0, "", "{{Excerpt|Orl drive|Parts}}").transclusions().lacking())
        .containsExactly("Orl drive#Parts (other pages could not be looked up)");
  }

  @Test
  void theRevisionsDrawnOnAreRecorded() {
    assertThat(wiki.read("{{Excerpt|Orl gearing}} {{Heft}}").transclusions().dependencies()).containsExactly(
        new Transclusions.Dependency(Title.of("Orl gearing"), Transclusions.Status.READ, 100, Title.of("Orl drive"),
            ""),
        new Transclusions.Dependency(Title.of("Template:Heft"), Transclusions.Status.MISSING, 0));
  }

  @Test
  void pagesAreAskedForTogetherAndOnlyWhereTheyCouldCount() {
    wiki.with("Template:A", "{{C}}").read("""
        {{Infobox mill|a={{In a box}}<ref>{{In a footnote}}</ref>}}{{A}} {{F}} {{convert|1|m}}
        ==References==
        {{Mills of Orl}}
        [[Category:Mills]]
        """);

    assertThat(wiki.requests).map(Set::toString)
        .containsExactly("[Template:A, Template:F, Template:In a footnote]", "[Template:C]");
  }

  @Test
  void theWantsOfManyPagesAreFetchedTogether() {
    wiki.with("Template:A", "{{C}}").with("Template:F", "{{D}}");
    WikitextReader.prefetch(Map.of(Title.of("One"), "{{A}}", Title.of("Two"), "{{F}}"), wiki);

    assertThat(wiki.requests).map(Set::toString)
        .containsExactly("[Template:A, Template:F]", "[Template:C, Template:D]");
  }

  @Test
  @Timeout(60)
  void textThatMultipliesIsStoppedAndTheRestIsKept() {
    for (int level = 0; level < 7; level++) {
      wiki.with("Template:L" + level, level == 6 ? "laugh ".repeat(99) : ("{{L" + (level + 1) + "}}").repeat(30));
    }
    Article article = wiki.read("A [[gear]].\n\n{{L0}}");

    assertThat(SmallWiki.links(article)).containsExactly("Gear");
    assertThat(article.transclusions().lacking())
        .containsExactly("Template:L0 (it is over the limit on included text)");
  }

  @Test
  void aChainWithoutEndIsCut() {
    IntStream.range(0, 50).forEach(i -> wiki.with("P" + i, "a {{:P" + (i + 1) + "}}"));

    assertThat(wiki.read("{{:P0}}").transclusions().lacking())
        .containsExactly("P8 (it lies deeper than the limit of 8 pages)");
    assertThat(wiki.requests).hasSize(8);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
      {{Excerpt|Orl}}              ~ A [[gear]].¶==Table==¶<onlyinclude>[[Kiln]]</onlyinclude>
      {{Excerpt|Orl}}              ~ A [[kiln]].<onlyinclude>A [[gear]].</onlyinclude>
      {{Excerpt|Orl|only=lists}}   ~ A [[kiln]].¶{{columns-list|¶* [[Gear]]¶}}
      {{Excerpt|Orl|paragraphs=1}} ~ {{Orl box¶|caption=An orl in a field.¶}}¶¶A [[gear]].¶¶A [[kiln]].
      It turns.¶{{Excerpt|Orl}}    ~ :''Compare [[Kiln]].''¶A [[gear]].
      {{#lstx:Orl|a|A [[gear]].}}  ~ <section begin=a/>A [[kiln]].<section end=a/>
      """)
  void onlyThePartThatWasMeantIsTaken(String call, String source) {
    Article article = new SmallWiki().with("Orl", source.replace("¶", "\n")).read(call.replace("¶", "\n"));

    assertThat(SmallWiki.links(article)).containsExactly("Gear");
  }

  @Test
  void anInlineExcerptStaysInItsSentence() {
    assertThat(new SmallWiki().with("Orl", "<section begin=a/>a gear<section end=a/>")
        .blocks("It has {{Excerpt|Orl|a|inline=yes}} inside.")).containsExactly("It has a gear inside.");
  }
}
