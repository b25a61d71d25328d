package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Citation;
import org.kbc.article.Title;
import org.kbc.method.works.DistinctWorks;
import org.kbc.method.works.PaperWorks;

class CitationsTest {
  private static final String BOOK =
      "{{cite book |last=Quill |first=Ada |date=May 1990 |title=''Mills'' |publisher=Orl |page=4 |isbn=0-306-40615-2}}";

  private static Article read(String text) {
    return WikitextReader.read(Title.of("Mill"), 0, "", text);
  }

  private static List<String> kinds(String text) {
    return read(text).citations().stream().map(each -> each.place() + " " + each.form()).toList();
  }

  @Test
  void readsAPaperGivenByItsNumberAlone() {
    String page = "A.<ref>{{cite doi|10.1000/kiln}}</ref><ref>{{Cite pmid|1234567}}</ref>";
    assertThat(read(page).citations()).extracting(Citation::text)
        .containsExactly("doi:10.1000/kiln", "PMID 1234567");
  }

  @Test
  void aTemplateGivesItsFieldsAndTheTextThatAReaderSees() {
    assertThat(read("A.<ref>" + BOOK + "</ref>").citations()).containsExactly(new Citation(Citation.Form.BOOK,
        Citation.Place.FOOTNOTE, "Quill, Ada (May 1990). Mills. Orl. p. 4. ISBN 0-306-40615-2.", "CITEREFQuill1990",
        "Quill", "Mills", "1990", "", "0-306-40615-2", ""));
    assertThat(read("<ref>{{Cite journal|author=Bo|year=2001|title=Cogs|journal=Gears|volume=3|issue=1|pages=5–9"
        + "|doi=10.1000/x}}</ref>").referenceTexts())
        .containsExactly("Bo (2001). \"Cogs\". Gears. 3 (1): 5–9. doi:10.1000/x.");
  }

  @Test
  void aNamedReferenceCountsOnceWhereverItIsDefined() {
    assertThat(kinds("A<ref name=a/> b<ref name=\"b\">{{cite web|title=B}}</ref><ref name=b>{{cite web|title=B}}</ref>"
        + "\n{{reflist|refs=<ref name=a>" + BOOK + "</ref>}}")).containsExactly("FOOTNOTE WEB", "FOOTNOTE BOOK");
  }

  @Test
  void referencesInTablesInfoboxesAndCaptionsAreFound() {
    assertThat(kinds("{{Infobox|a=<ref>A</ref>}}[[File:a.png|<ref>B</ref>]]\n{|\n|<ref>C</ref>\n|}")).hasSize(3);
  }

  @Test
  void aFootnoteMayNameSeveralWorks() {
    assertThat(kinds("<ref>See " + BOOK + "; {{cite news|title=A}}<br>Bo, ''Cogs'' (1950)\n* {{harvnb|Cy|1960}}</ref>"))
        .containsExactly("FOOTNOTE BOOK", "FOOTNOTE NEWS", "FOOTNOTE UNSTATED", "FOOTNOTE SHORT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{US patent|1,234,567}}", "{{cite patent|country=us|number=1234567|title=Cog}}",
      "{{citation|inventor-last=Bo|country-code=US|patent-number=1234567}}"})
  void patentsHaveACountryAndANumber(String template) {
    Citation patent = read("<ref>" + template + "</ref>").citations().get(0);
    assertThat(patent.form()).isEqualTo(Citation.Form.PATENT);
    assertThat(patent.patent()).isEqualTo("US1234567");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{sfn|Quill|1990|p=4}}{{sfn|Quill|1990|p=4}}", "<ref>{{harvnb|Quill|1990}}, p. 4</ref>",
      "{{sfnm|1a1=Quill|1y=1990|1p=4}}", "<ref>[[#CITEREFQuill1990|Quill]], p. 4</ref>"})
  void shortFootnotesPointAtTheirBibliographyEntry(String footnote) {
    Article article = read("A." + footnote + "\n==Bibliography==\n* " + BOOK);
    assertThat(article.citations()).map(each -> each.place() + " " + each.form() + " " + each.anchor())
        .containsExactly("FOOTNOTE SHORT CITEREFQuill1990", "BIBLIOGRAPHY BOOK CITEREFQuill1990");
    assertThat(DistinctWorks.of(article)).hasSize(1);
  }

  @Test
  void anEntryMayChooseItsOwnAnchor() {
    assertThat(read("* {{cite book|title=A|ref={{harvid|Mill Board|1990}}}}\n* {{cite book|last=Bo|year=1990b}}")
        .citations()).map(Citation::anchor).containsExactly("CITEREFMill Board1990", "CITEREFBo1990b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{efn|A remark.%s}}", "{{refn|group=n|A remark.%s}}", "{{#tag:ref|A remark.%s|group=\"n\"}}",
      "<ref group=n>A remark.</ref>%s", "{{notelist|refs=<ref name=a>A remark.</ref>}}%s"})
  void remarksAreToldFromTheSourcesInThem(String note) {
    assertThat(kinds(note.formatted("<ref>" + BOOK + "</ref>")))
        .containsExactly("EXPLANATORY_NOTE UNSTATED", "FOOTNOTE BOOK");
  }

  @Test
  void methodPaperSeesTheReferencesButNotFurtherReading() {
    Article article = read("A.<ref>" + BOOK + "</ref><ref>Bo, Cy (1950). Cogs, p. 3.</ref>\n==References==\n"
        + "{{reflist}}\n* Dee, ''Oak'', 1970\n==Further reading==\n* {{cite book|title=More|isbn=1}}");
    assertThat(PaperWorks.of(article)).hasSize(2);
    assertThat(article.citations()).map(Citation::place)
        .contains(Citation.Place.BIBLIOGRAPHY, Citation.Place.FURTHER_READING);
  }
}
