package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Citation;

/** Templates that the reader does not know by name. */
class TemplatesTest {
  private final SmallWiki wiki = new SmallWiki();

  @ParameterizedTest
  @ValueSource(strings = {"It has {{Some wrapper|a [[gear]] and an [[axle]]}}.",
      "It has {{Some wrapper|style=color:red|text=a [[gear]]|more={{nowrap|an [[axle]]}}}}.",
      "It has {{Outer|{{Inner|a ''[[gear]]'' and\nan [[axle]]}}}}.",
      "It has {{#invoke:Wrapper|main|a [[gear]] and an [[axle]]}}.",
      "{{Side by side\n|col1=\n* [[Gear]]\n|col2=* [[Axle]]\n}}",
      "{{Folded|title=Parts|content=\nIt has a [[gear]].\n\nIt has an [[axle]].\n}}",
      "* {{Part|[[Gear]]|2}}\n* {{Part|[[Axle]]|1}}",
      "It has {{citation needed span|text=a [[gear]]|date=May 2020}} and {{clarify|text=an [[axle]]|date=May 2020}}.",
      "It has {{lang|de|text=[[Gear]]}} and {{Wrapper|{{ill|Axle|de}}}}.",
      "{{Collapsible list|title=By the [[gear]]|[[Axle]]}}",
      "{{Pile|[[File:a.png|thumb|A [[gear]]]]}}\n{{Blockquote|content=It has an [[axle]].}}",
      "{{#ifexpr:{{CURRENTYEAR}}>2000|A [[gear]] and an [[axle]].|Nothing yet.}}"})
  void theLinksInItsArgumentsAreKept(String text) {
    Article article = wiki.read(text);

    assertThat(SmallWiki.links(article)).containsExactly("Gear", "Axle");
    assertThat(article.transclusions().skippedTemplates()).isEmpty();
  }

  @Test
  void proseIsKeptWithoutLinksToo() {
    assertThat(wiki.blocks("It has {{Wrapper|two stones of granite|big}}.\n\n{{Box|The upper one turns.|left}}"))
        .containsExactly("It has two stones of granite.", "The upper one turns.");
  }

  @Test
  void aGlossaryHasABlockForEachTermAndDefinition() {
    Article article = wiki.read(
        "{{glossary}}\n{{term|term=gear|content=[[Gear]]}}\n{{defn|defn=Turns on an [[axle]].}}\n{{glossary end}}");

    assertThat(article.blocks()).map(Block::text).containsExactly("Gear", "Turns on an axle.");
    assertThat(SmallWiki.links(article)).containsExactly("Gear", "Axle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{Navbox|list1=[[Kiln]]}}", "{{Mills sidebar|content=[[Kiln]]}}", "{{Hatnote|A [[kiln]].}}",
      "{{Mills|group1=Dry|list1=\n* [[Kiln]]}}", "{{Infobox mill|a=[[Kiln]]}}", "{{Redirect2|A|B|[[Kiln]]}}",
      "{{Mill facts|maker=[[Kiln]]|built=1900|height=9|stones=2}}", "{{Banner|reason=It is about a [[kiln]].}}",
      "{{Top note|For the oven, see [[Kiln]].}}", "{{Own box|[[Kiln]]}}", "{{Own note|[[Kiln]]}}", "{{Own links}}",
      "{{About2|the [[kiln]]}}", "{{Lopsided|to=the [[kiln]]|date=May 2020}}", "{{Own tag|the [[kiln]]}}"})
  void furnitureStaysOut(String template) {
    wiki.with("Template:Own box", "{| class=\"infobox\"\n|\n* {{{1}}}\n|}")
        .with("Template:Own note", "<div class=\"hatnote\">Try {{{1}}}</div>")
        .with("Template:Own tag", "{{#invoke:Unsubst||date=__DATE__|$B={{Ambox|text=It is about {{{1}}}.}}}}")
        .with("Template:Own links", "{{#invoke:Navbox|navbox|list1=[[Kiln]]}}");

    assertThat(wiki.blocks(template + "\nA mill grinds.")).containsExactly("A mill grinds.");
  }

  @Test
  void whatGaveNothingIsListed() {
    String page = "{{Banner}}\nIt weighs {{heft|3}}.{{cn}}<ref>{{Orl index|12}}</ref>\n==See also==\n{{Mills}}";
    assertThat(wiki.read(page).transclusions().skippedTemplates()).containsExactly("Banner", "heft", "Orl index");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      {{{1}}} of {{{metal|iron}}}                              ~ |gear              ~ gear of iron
      {{{1}}} of {{{metal|iron}}}                              ~ |1=a=b|metal= tin  ~ a=b of tin
      {{#if:{{{2|}}}|two|one}} {{#ifeq:{{{1}}}|1.0|same|not}}  ~ |1                 ~ one same
      {{#switch:{{{1}}}|a|b=early|c=late|#default=other}}      ~ |a                 ~ early
      {{#switch:{{{1}}}|a=early|other}}                        ~ |z                 ~ other
      {{#expr:({{{1}}}+1)*2/3 round 2}}                        ~ |3                 ~ 2.67
      {{#ifexpr:{{{1}}}>2 and not 0|many|few}}                 ~ |3                 ~ many
      {{#iferror:{{#expr:1/{{{1}}}}}|none}}                    ~ |0                 ~ none
      {{{{{|safesubst:}}}ucfirst:{{{1}}}}} of {{PAGENAME}}     ~ |gear              ~ Gear of Mill
      {{convert|{{{1}}}|m}}<noinclude>[[Help]]</noinclude>     ~ |1200              ~ 1,200 m
      {{nowrap|{{{a}}}}}                                       ~ |a=b=c             ~ b=c
      {{#invoke:Lua|main}}                                     ~ |a [[gear]]        ~ a gear
      """)
  void aDefinitionIsUsed(String definition, String arguments, String words) {
    wiki.with("Template:Own", definition).redirect("Template:Alias", "Template:Own");

    assertThat(wiki.blocks("See {{alias" + arguments + "}}.")).containsExactly("See " + words + ".");
  }

  @Test
  void aDefinitionMayGiveAListOrACitation() {
    wiki.with("Template:Mill parts", "* [[Gear]]\n* [[Axle]]").with("Template:Cite book", "{{#invoke:citation/CS1|x}}")
        .redirect("Template:Book", "Template:Cite book")
        .with("Template:Ash", "{{#invoke:Template wrapper|wrap|_template=cite book|last=Ash|title=Runners}}")
        .with("Template:Bo", "{{cite book|last=Bo|title=Cogs|page={{{1|}}}}}");
    Article article = wiki.read("It has: {{Mill parts}}\n<ref>{{Ash|page=3}}</ref><ref>{{Bo|4}}</ref>"
        + "<ref>{{Book|title=Stones}}</ref>");

    assertThat(SmallWiki.links(article)).containsExactly("Gear", "Axle");
    assertThat(article.citations()).map(Citation::text)
        .containsExactly("Ash. Runners. p. 3.", "Bo. Cogs. p. 4.", "Stones.");
  }
}
