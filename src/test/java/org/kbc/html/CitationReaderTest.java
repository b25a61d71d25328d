package org.kbc.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.kbc.html.WikiPages.footnotes;
import static org.kbc.html.WikiPages.read;

import org.junit.jupiter.api.Test;
import org.kbc.article.Article;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Form;
import org.kbc.article.Citation.Place;

class CitationReaderTest {
  private static final String BOOK = "<cite id=\"CITEREFQuill1999\" class=\"citation book\">Quill, Ada (1999).</cite>";

  @Test
  void takesTheKindFromTheClassAndTheFieldsFromTheMetadata() {
    Article article = read(footnotes("""
        <style>cite { }</style><cite id="CITEREFde_Vries2001" class="citation journal cs1">On <i>C++</i></cite><span
        class="Z3988" title="rft.genre=book&amp;rft.jtitle=Kilns&amp;rft.atitle=On+C%2B%2B&amp;rft.date=2001-05&amp;\
        rft_id=http%3A%2F%2Fa.example&amp;rft_id=info%3Adoi%2F10.1000%2Fk1&amp;rft.aulast=de+Vries"></span>"""));
    assertThat(article.citations()).containsExactly(new Citation(Form.JOURNAL, Place.FOOTNOTE, "On C++",
        "CITEREFde Vries2001", "de Vries", "On C++", "2001", "10.1000/k1", "", ""));
  }

  @Test
  void aFootnoteGivesEverySourceThatItNames() {
    Article article = read(footnotes(
        "<a href=\"./Orl#CITEREFQuill1999\">Quill 1999</a>, p. 3; " + BOOK + "<ul><li>By hand.</li></ul>"));
    assertThat(article.citations()).extracting(Citation::form, Citation::anchor, Citation::text).containsExactly(
        tuple(Form.SHORT, "CITEREFQuill1999", "Quill 1999"),
        tuple(Form.BOOK, "CITEREFQuill1999", "Quill, Ada (1999)."),
        tuple(Form.UNSTATED, "", "By hand."));
  }

  @Test
  void tellsNotesFootnotesBibliographyAndFurtherReadingApart() {
    Article article = read("""
        <p>Orl.<sup class="reference"><a href="#cite_note-r">[note 1]</a></sup></p><h2>Notes</h2>
        <ol class="references"><li id="cite&#95;note-r"><span class="reference-text">Remark.</span></li></ol>
        <ol class="mw-references" data-mw-group="lower-alpha">
        <li><span class="mw-reference-text">Aside.</span></li></ol>
        <h2>References</h2>%s<h3>Books</h3><ul><li>%s</li><li>By hand.</li></ul>
        <h2>Further reading</h2><h3>Bibliography</h3><ul><li>More.</li></ul>
        <h2>External links</h2><ul><li>A site.</li></ul>""".formatted(footnotes("Cited."), BOOK));
    assertThat(article.citations()).extracting(Citation::text, Citation::place).containsExactly(
        tuple("Remark.", Place.EXPLANATORY_NOTE), tuple("Aside.", Place.EXPLANATORY_NOTE),
        tuple("Cited.", Place.FOOTNOTE), tuple("Quill, Ada (1999).", Place.BIBLIOGRAPHY),
        tuple("By hand.", Place.BIBLIOGRAPHY), tuple("More.", Place.FURTHER_READING));
  }

  @Test
  void aTemplateOfNoKindInABibliographyIsListedOnce() {
    assertThat(read("<h2>Bibliography</h2><ul><li><cite class=\"citation\">Kilns.</cite></li></ul>").citations())
        .hasSize(1);
  }

  @Test
  void aGroupOfCitationsIsNoGroupOfRemarks() {
    assertThat(read(footnotes(BOOK).replace("<ol", "<ol data-mw-group=\"books\"")).citations())
        .extracting(Citation::place).containsExactly(Place.FOOTNOTE);
  }

  @Test
  void theOriginalRoutineReadsFromTheFirstHeadedListToFurtherReading() {
    Article article = read(footnotes("Early") + "<h2 id=\"References\">References</h2>"
        + footnotes("See " + BOOK, "Two")
        + "<h2 id=\"Further_reading\">Further reading</h2>" + footnotes("Late"));
    assertThat(article.referenceTexts()).containsExactly("See Quill, Ada (1999).", "Two", "Quill, Ada (1999).");
  }
}
