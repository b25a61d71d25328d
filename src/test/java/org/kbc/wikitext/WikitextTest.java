package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WikitextTest {
  private static <T extends Node> T first(Class<T> type, String text) {
    return Wikitext.parse(text).findAll(type).get(0);
  }

  private static List<String> all(Class<? extends Node> type, String text) {
    return Wikitext.parse(text).findAll(type).stream().map(Node::toString).toList();
  }

  @Test
  void nodesKnowTheirOffsets() {
    WikiLink link = first(WikiLink.class, "An {{x|old [[mill|Mill]]s}}.");
    assertThat(List.of(link.start(), link.end())).containsExactly(11, 25);
    assertThat(link.target()).hasToString("mill");
    assertThat(link.label().orElseThrow()).hasToString("Mill");
    assertThat(link.trail()).isEqualTo("s");
  }

  @Test
  void pipesAndEqualsSignsInNestedMarkupDoNotSplitParameters() {
    Template template = first(Template.class, "{{a|[[b|c=d]]| e <!--x--> = {{f|g=h}}|<ref>|</ref>|i=1|i=2}}");
    assertThat(template.parameters()).extracting(Template.Parameter::name).containsExactly("1", "e", "2", "i", "i");
    assertThat(template.get("e").orElseThrow()).hasToString(" {{f|g=h}}");
    assertThat(template.get(2).orElseThrow()).hasToString("<ref>|</ref>");
    assertThat(template.get("i").orElseThrow()).hasToString("2");
    assertThat(template.get("j")).isEmpty();
  }

  @Test
  void templateNamesMatchAsInMediaWiki() {
    Wikitext page = Wikitext.parse("{{cite_book}}{{ Template:Cite  book <!-- -->\n|a}}{{Cite Book}}");
    assertThat(page.templates("Cite book")).extracting(Template::name).containsExactly("cite book", "Cite book");
  }

  @Test
  void runsOfBracesPairFromTheInside() {
    assertThat(all(Argument.class, "{{{{{a|b}}}}}")).containsExactly("{{{a|b}}}");
    assertThat(all(Template.class, "{{{{a}}|b}}")).containsExactly("{{{{a}}|b}}", "{{a}}");
    assertThat(all(Template.class, "{{{a}}")).containsExactly("{{a}}");
    assertThat(first(Argument.class, "{{{ a |b}}}").name()).isEqualTo("a");
    assertThat(first(Argument.class, "{{{a|b}}}").fallback().orElseThrow()).hasToString("b");
  }

  @Test
  void parserFunctionsAreNotTemplates() {
    ParserFunction function = first(ParserFunction.class, "{{#IF: a |b=c|d}}");
    assertThat(function.name()).isEqualTo("#if");
    assertThat(function.arguments()).map(Wikitext::toString).containsExactly(" a ", "b=c", "d");
    assertThat(all(Template.class, "{{DEFAULTSORT:Mill}}{{User:Ada/box}}")).containsExactly("{{User:Ada/box}}");
  }

  @Test
  void theCaptionIsTheLastOptionThatIsNoSetting() {
    FileLink file = first(FileLink.class, "[[image:a.png|thumb|By [http://a.example Ada]|upright=2|20x30px|alt=b]]");
    assertThat(file.caption().orElseThrow().plainText()).isEqualTo("By Ada");
    assertThat(file.isFramed()).isTrue();
    assertThat(first(FileLink.class, "[[File:a.png|left|200px]]").caption()).isEmpty();
    assertThat(all(ExternalLink.class, "[[File:a.png|[http://a.example Ada]]]"))
        .containsExactly("[http://a.example Ada]");
    assertThat(all(FileLink.class, "[[:File:a.png]]")).isEmpty();
  }

  @Test
  void bareAddressesLeaveTheirPunctuationToTheSentence() {
    assertThat(all(ExternalLink.class, "See http://a.example/b, (https://c.example) or http://d.example/e_(f). [sic]"))
        .containsExactly("http://a.example/b", "https://c.example", "http://d.example/e_(f)");
  }

  @Test
  void aHeadingsLevelIsItsShorterSide() {
    List<Heading> headings = Wikitext.parse("==A== <!--x-->\r\n===B==\n=C\nx ==D==").findAll(Heading.class);
    assertThat(headings).map(each -> each.level() + " " + each.title()).containsExactly("2 A", "2 =B");
  }

  @Test
  void aListItemRunsOnThroughATemplatesLineBreaks() {
    ListItem item = first(ListItem.class, "*# a {{b\n|c}} d\ne");
    assertThat(item.marker()).isEqualTo("*#");
    assertThat(item.content()).hasToString(" a {{b\n|c}} d");
  }

  @Test
  void tablesHaveRowsAndCellsAndMayNest() {
    Table table = first(Table.class, """
        {| class="x"
        |+ Mills
        ! Name !! Age
        |-
        | style="y" | [[Orl|Old]] || 9
        |
        {|
        | inner
        |}
        |}""");
    assertThat(table.rows()).map(row -> row.cells().stream().map(cell -> cell.content().plainText()).toList())
        .containsExactly(List.of("Mills", "Name", "Age"), List.of("Old", "9", ""));
    assertThat(table.rows().get(0).cells()).map(TableCell::kind)
        .containsExactly(TableCell.Kind.CAPTION, TableCell.Kind.HEADER, TableCell.Kind.HEADER);
    assertThat(table.rows().get(1).cells().get(0).attributes()).hasToString(" style=\"y\" ");
    assertThat(table.rows().get(1).cells().get(2).content().findAll(Table.class)).hasSize(1);
  }

  @Test
  void emphasisNestsAndEndsWithItsLine() {
    assertThat(all(Emphasis.class, "'''''a''' b'' ''c\nd")).containsExactly("'''''a''' b''", "'''a'''", "''c");
    assertThat(first(Emphasis.class, "''''a'''").style()).isEqualTo(Emphasis.Style.BOLD);
  }

  @Test
  void tagsGiveTheirAttributesAndContent() {
    Tag tag = first(Tag.class, "<REF Name = 'a b' group=n>c<b>d</b></ref >");
    assertThat(tag.name()).isEqualTo("ref");
    assertThat(tag.isExtension()).isTrue();
    assertThat(tag.attribute("name")).contains("a b");
    assertThat(tag.attribute("group")).contains("n");
    assertThat(tag.attribute("a")).isEmpty();
    assertThat(tag.content()).hasToString("c<b>d</b>");
  }

  @Test
  void commentsAndNowikiHideMarkup() {
    assertThat(all(Template.class, "<!--{{a}}--><nowiki>{{b}}</nowiki>{{c|<math>}}</math>}}"))
        .containsExactly("{{c|<math>}}</math>}}");
  }

  @Test
  void onlyRealEntitiesAreDecoded() {
    assertThat(Wikitext.parse("&eacute;&#66;&#x1F600;&mill;&#xD800;&#0;&").findAll(Entity.class)).map(Entity::value)
        .containsExactly("é", "B", "😀");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{a|b", "[[a", "a]] }}", "[[a\nb]]", "[[]]", "{{}}", "<ref>a", "<ref>a</ref b>",
      "<!-- a", "a <c> b", "{|\n|a"})
  void brokenMarkupIsText(String text) {
    assertThat(Wikitext.parse(text).nodes()).singleElement().isInstanceOf(Text.class).hasToString(text);
  }

  @Test
  void brokenMarkupSparesWhatIsAroundAndInsideIt() {
    assertThat(all(Template.class, "{{a|[[b}} {{c {{d}}")).containsExactly("{{a|[[b}}", "{{d}}");
  }

  @Test
  void replacingANodeOrAPartLeavesAllElseAlone() {
    Wikitext page = Wikitext.parse("A  {{b| c = 1 }} <!--d-->");
    Template template = page.templates("b").get(0);
    assertThat(page.replace(template, "[[e]]").findAll(WikiLink.class)).hasSize(1);
    assertThat(page.replace(template, "")).hasToString("A   <!--d-->");
    assertThat(page.replace(template.get("c").orElseThrow(), "2")).hasToString("A  {{b| c =2}} <!--d-->");
    assertThat(page).hasToString("A  {{b| c = 1 }} <!--d-->");
  }

  @Test
  void aNodeOfAnotherTreeIsRefused() {
    Node stranger = first(Template.class, "{{a}}");
    assertThatThrownBy(() -> Wikitext.parse("{{a}}").replace(stranger, "")).hasMessageContaining("not from this tree");
  }

  @Test
  void replaceAllReachesIntoTheNodesThatItKeeps() {
    Wikitext edited = Wikitext.parse("{{a|{{cn|{{cn}}}}}} b{{cn}}")
        .replaceAll(Template.class, template -> template.is("cn") ? Optional.of("?") : Optional.empty());
    assertThat(edited).hasToString("{{a|?}} b?");
  }
}
