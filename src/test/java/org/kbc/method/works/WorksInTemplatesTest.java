package org.kbc.method.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.html.HtmlReader;
import org.kbc.html.WikiPages;
import org.kbc.wikitext.WikitextReader;

class WorksInTemplatesTest {
  /** The footnotes are parted by a plus sign with spaces. */
  private static int worksIn(String footnotes) {
    String text = "A mill.<ref>" + footnotes.replace(" + ", "</ref><ref>") + "</ref>";
    return DistinctWorks.of(WikitextReader.read(Title.of("Mill"), 0, "", text)).size();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{Cite Q|Q900000001}}", "{{Cite Q|Q900000001}} + {{cite q|q900000001|page=3}}",
      "{{#invoke:cite|book|last=Ash|title=Runners|year=1990}}", "{{#invoke:Cite journal||last=Ash|title=Runners}}",
      "{{OrgSynth|title=Orlol|doi=10.15227/orgsyn.030.0001}}", "{{Orl series|author=Ash|title=Runners|year=1990}}",
      "{{Greenwood&Earnshaw2nd|page=12}}", "{{Greenwood&Earnshaw2nd|page=12}} + {{Greenwood&Earnshaw|pages=3–4}}",
      "{{Quill86th}}", "{{Orl tables|p=3}} + {{Orl tables|p=4}}", "{{Cite Orl tables|page=3}}",
      "{{cite web|title=On gears|jstor=123456}}", "{{citation|title=On cams|bibcode=1950Natur.165..123Q}}",
      "{{cite web|title=On gears|pmc=123456}}", "{{cite jstor|123456}}", "{{Orl patent|number=123456}}",
      "{{Some wrapper|{{cite book|title=Runners}}}}", "[https://doi.org/10.1002/orl.2041]",
      "{{PMID|1234567}}", "JSTOR 123456", "{{MR|0123456}}", "{{arXiv|math|0211159}}", "{{ISBNT|0-306-40615-2}}",
      "{{citation|title=On cams|s2cid=123456}}", "{{citation|last=Ash|title=Cams|year=1950|oclc=123456}}",
      "{{Orl encyclopedia|wstitle=Mill}}"})
  void aTemplateThatIdentifiesAWorkIsOne(String footnotes) {
    assertThat(worksIn(footnotes)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{Orl database|12345}}", "{{Orl site|title=Gears|url=https://orl.example|year=2001}}",
      "{{dead link}}", "{{Orl site|id=3|name=Gears}}", "{{PD-notice}}", "{{title missing}}", "{{Orl units|p=b}}",
      "{{CIA World Factbook}}", "{{Handbook of Orl|id=h3}}", "The Orl MR 750 is red."})
  void aTemplateForAWebPageIsNone(String footnote) {
    assertThat(worksIn(footnote)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://orl.example/doi/10.1002/orl.2041/abstract", "https://doi.org/10.1002%2FORL.2041",
      "[https://orl.example/doi/10.1002/orl.2041/full?x=1 The paper]", "https://orl.example/10.1002/orl.2041.pdf#p2",
      "{{cite web|title=Other|url=https://orl.example/doi/pdf/10.1002/orl.2041}}", "{{doi|10.1002/orl.2041}}.",
      "https://orl.example/store/10.1002/orl.2041/asset/2041.pdf", "{{doi-inline|10.1002/orl.2041|Cogs}}",
      "https://orl.example/file?id=10.1002/orl.2041&type=printable"})
  void aDoiIsOneHoweverItIsWritten(String other) {
    assertThat(worksIn(other)).isEqualTo(1);
    assertThat(worksIn("{{cite journal|title=Cogs|doi=10.1002/orl.2041}} + " + other)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      {{cite journal|title=A|jstor=123456}} + {{cite journal|title=B|doi=10.2307/123456}}     ~ 1
      {{cite arXiv|title=A|eprint=2101.00001v2}} + https://arxiv.org/abs/2101.00001           ~ 1
      {{harvnb|Chisholm|1911|p=3}} + {{Cite EB1911|wstitle=Mill|page=3}}                      ~ 1
      {{US patent|D123456}} + {{US patent|123456}}                                            ~ 2
      {{US patent|RE12345}} + {{US patent|12345}} + {{US patent|PP12345}}                     ~ 3
      {{US patent|D123456}} + U.S. Patent D123,456 + {{cite patent|country=US|number=D0123456}} ~ 1
      {{US patent|123456}} + {{cite patent|country=US|number=123456A}}                        ~ 1
      {{US patent|123456}} + {{cite patent|country=United States|number=123456}}              ~ 1
      {{US patent|123456}} + U.S. Design Patent 123,456 + {{US patent|D123456}}               ~ 2
      {{US patent|123456}} + Italian patent 123456                                            ~ 2
      U.S. Patents 1,234,567 and 2,345,678                                                    ~ 2
      French patent 541 192 + French patent 541 753 + French patent 541.753                   ~ 2
      {{doi|10.1101/2020.01.02.123456}} + https://orl.example/10.1101/2020.01.02.123456v2.full.pdf ~ 1
      {{cite journal|last=Ash|title=Rain|doi=10.1000/a}} + {{cite journal|last=Ash|title=Rain|doi=10.1000/b}} ~ 2
      {{cite journal|last=Ash|title=Rain|doi=10.1000/a}} + {{cite journal|last=Ash|title=Rain}} ~ 1
      {{cite journal|pmid=1234567|doi=10.1000/a}} + {{cite journal|pmid=1234567|doi=10.1000/b}} ~ 1
      """)
  void numbersAreComparedByWhatTheyName(String footnotes, int works) {
    assertThat(worksIn(footnotes)).isEqualTo(works);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      last=Ash|chapter=Cams|doi=10.1007/a_1 ~ last=Bo|chapter=Cogs|doi=10.1007/a_2 ~ 2
      last=Ash|chapter=Cams                 ~ last=Bo|contribution=Cogs            ~ 2
      chapter=Cams|doi=10.1007/a_1          ~ chapter=Cogs|doi=10.1007/a_2         ~ 2
      last=Ash|section=Cams                 ~ last=Bo|section=Cogs                 ~ 2
      editor=Ed|chapter=Cams|doi=10.1007/a_1 ~ editor=Ed|chapter=Cogs|doi=10.1007/a_2 ~ 2
      last=Ash|chapter=Cams|doi=10.1007/a   ~ last=Bo|chapter=Cogs|doi=10.1007/a   ~ 2
      last=Ash|chapter=Cams                 ~ last=Ash|chapter=Cogs                ~ 1
      last=Ash|chapter=Cams                 ~ author=The Orl Society               ~ 1
      """)
  void papersOfOneVolumeAreWorksOfTheirOwnButAnAuthorsChaptersAreNot(String one, String other, int works) {
    String volume = "{{cite book|title=Advances in the Art of Milling|year=1990|isbn=0-306-40615-2|";
    assertThat(worksIn(volume + one + "}} + " + volume + other + "}}")).isEqualTo(works);
  }

  @Test
  void soArePapersWrittenByHand() {
    String volume = " In Elm, E. (ed.), The Art of Milling. Springer. ISBN 0-306-40615-2.";
    assertThat(worksIn("Ash, A. (1990). \"On cams today\"." + volume + " + Bo, B. (1990). \"On cogs today\"." + volume))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      https://www.jstor.org/stable/123456                   ~ {{JSTOR|123456}}
      https://arxiv.org/abs/0709.0674                       ~ {{arXiv|0709.0674}}
      https://pubmed.ncbi.nlm.nih.gov/1234567/              ~ {{PMID|1234567}}
      https://www.ncbi.nlm.nih.gov/pmc/articles/PMC1234567/ ~ {{PMC|1234567}}
      https://patents.google.com/patent/US1234567A/en       ~ {{US patent|1234567}}
      """)
  void aLinkIntoAnIndexNamesItsWorkInBothReaders(String address, String byNumber) {
    for (String link : List.of("[" + address + " Gears]", "{{cite web|title=Gears|url=" + address + "}}")) {
      assertThat(worksIn(link)).isEqualTo(1);
      assertThat(worksIn(link + " + " + byNumber)).isEqualTo(1);
    }
    String html = "<p>A mill.</p><ol class=references><li><span class=reference-text><a href=\"" + address
        + "\">Gears</a></span></li></ol>";
    assertThat(DistinctWorks.of(HtmlReader.read(WikiPages.parsoid("Mill", html), null))).hasSize(1);
  }
}
