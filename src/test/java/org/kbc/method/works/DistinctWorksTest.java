package org.kbc.method.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Form;
import org.kbc.article.Citation.Place;
import org.kbc.article.Title;
import org.kbc.component.Work;

class DistinctWorksTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      BOOK    | Quill, Ada (1999). The firing of kilns. Oxford University Press.
      BOOK    | Ada Quill, Kilns, London 1901, p. 4
      BOOK    | Kilns. ISBN 0-306-40615-2
      ARTICLE | A. Quill, "Draught in kilns", Journal of Ceramics, 1999.
      ARTICLE | Quill A, Orl B. Draught in kilns. Clay Studies 12(3): 45–67, 1999. Retrieved 2 May 2010.
      ARTICLE | Draught in kilns, doi:10.1000/k1.
      ARTICLE | Quill, Draught, arXiv:1201.0001v2
      PATENT  | U.S. Patent 1,234,567, granted 1917
      PATENT  | Patentschrift Nr. 98765
      OTHER   | Quill, Ada. Draught in kilns. PhD thesis, 1999.
              | The patent ran out in 1920, which was when the Oxford University Press took it up.
              | The maker took out a patent 1899.
              | Quill, Ada. "Kilns are back", The Wall Street Journal, 2 May 1999, p. 4.
              | Kilns. kilns.example.com. Retrieved 2 May 2010.
              | Orl Brickworks, Press release, 2 May 1999
              | https://example.org/1999/Journal/p.4
              | Quill v. Orl, 12 U.S. 34, 35 (1899).
      """)
  void tellsWorksFromWebPagesNewsAndRemarks(Work.Type type, String text) {
    assertThat(works(byHand(text))).extracting(Work::type).isEqualTo(Stream.ofNullable(type).toList());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      1 | Kilns. ISBN 0-306-40615-2                    | Quill (2001), ISBN 978-0-306-40615-7, p. 9
      2 | Kilns. ISBN 0-306-40615-2                    | Ovens. ISBN 0-306-40616-0
      1 | Draught, doi:10.1000/K1.                     | https://doi.org/10.1000/k1
      1 | U.S. Patent 0,234,567                        | US234567A
      1 | British patent no. 234567                    | Patent 234,567
      2 | US patent 234567                             | GB patent 234567
      1 | Ada Quill, Kilns, London 1901, p. 4          | Ada Quill, Kilns, London 1901, pp. 40–41
      1 | Quill, A. The firing of kilns. Wiley, 1999.  | Ada Quill (2004), Firing of Kilns, 2nd ed., p. 3
      2 | Quill, A. The firing of kilns. Wiley, 1999.  | Orl, B. The firing of kilns. Wiley, 1999.
      2 | Quill, A. "Kilns: fuel". Acta Clay 1, 1999.  | Quill, A. "Kilns: draught". Acta Clay 2, 1999.
      1 | Quill, A., Orl, B. (1999), pp. 3–4.          | Quill, A., Orl, B. (1999). Kilns. Wiley.
      """)
  void mergesWhatIsOneWorkAndNothingElse(int count, String one, String other) {
    assertThat(works(byHand(one), byHand(other))).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      2 | Quill, A. (1999). The firing of kilns. Wiley; see also B. Orl, "Draught in ovens", Acta Clay 3, 2001.
      2 | Quill, A. The firing of old kilns. ISBN 0-306-40615-2. Orl, B. Draught in bread ovens. ISBN 0-306-40616-0.
      2 | U.S. Patent 1,234,567 and U.S. Patent 1,234,568
      1 | Quill, Ada; Orl, Bo; Tern, Cy (1999). The firing of kilns. Wiley.
      1 | Quill, Ada (1999). The firing of old kilns; New York, Dover Publications reprint, 2003.
      """)
  void findsEachWorkOfAFootnote(int count, String text) {
    assertThat(works(byHand(text))).hasSize(count);
  }

  @Test
  void joinsATemplateToTheSameWorkWrittenByHand() {
    assertThat(works(template(Form.BOOK, Place.FOOTNOTE, "Ada Quill", "Kiln Handbook: A Guide"),
        byHand("Quill, A.B. Kiln Handbook. McGraw-Hill, 1970."))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"BOOK, FOOTNOTE, 1", "JOURNAL, BIBLIOGRAPHY, 1", "PATENT, FOOTNOTE, 1", "DOCUMENT, FOOTNOTE, 1",
      "WEB, FOOTNOTE, 0", "NEWS, FOOTNOTE, 0", "BOOK, EXPLANATORY_NOTE, 0", "BOOK, FURTHER_READING, 0"})
  void countsATemplateByItsKindAndPlace(Form form, Place place, int count) {
    assertThat(works(template(form, place, "Quill", "Kilns"))).hasSize(count);
  }

  @ParameterizedTest
  @EnumSource(value = Place.class, names = {"BIBLIOGRAPHY", "FURTHER_READING"})
  void shortFootnotesCountTheirWorkOnceWhereverItIsListed(Place place) {
    Citation book = template(Form.BOOK, place, "Quill", "Kilns");
    List<Work> expected = List.of(new Work(Work.Type.BOOK, book.text()));
    assertThat(works(shortNote("Quill 1999"), shortNote("Quill 1999"), shortNote("Quill 1998"), book))
        .isEqualTo(expected);
    assertThat(works(byHand("Quill, p. 3"), book)).isEqualTo(expected);
  }

  @Test
  void aShortFootnoteIsAWorkOnlyWhereItsTargetIsLost() {
    assertThat(works(shortNote("Quill 1999"), template(Form.WEB, Place.BIBLIOGRAPHY, "Quill", "Kilns"))).isEmpty();
    assertThat(works(shortNote("Orl 2001"), shortNote("Orl 2001"))).hasSize(1);
  }

  @Test
  void aWebPageWithADoiIsAPaper() {
    assertThat(works(new Citation(Form.WEB, Place.FOOTNOTE, "Kilns", "", "", "Kilns", "", "10.1000/k1", "", "")))
        .extracting(Work::type).containsExactly(Work.Type.ARTICLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Quill, A.; ", "1", "A. ", "\"", "Aa", "(1999) "})
  @Timeout(60)
  void anEndlessFootnoteNeitherHangsNorOverflows(String unit) {
    assertThat(works(byHand(unit.repeat(60_000 / unit.length())))).hasSizeLessThan(2);
  }

  private static Citation byHand(String text) {
    return new Citation(Form.UNSTATED, Place.FOOTNOTE, text, "", "", "", "", "", "", "");
  }

  private static Citation shortNote(String text) {
    return new Citation(Form.SHORT, Place.FOOTNOTE, text, "CITEREF" + text.replace(" ", ""), "", "", "", "", "", "");
  }

  private static Citation template(Form form, Place place, String author, String title) {
    String text = author + " (1999). " + title + ".";
    return new Citation(form, place, text, "CITEREF" + author + "1999", author, title, "1999", "", "", "");
  }

  private static List<Work> works(Citation... citations) {
    return DistinctWorks.of(new Article(
        Title.of("Kiln"), 0, "", false, List.of(), List.of(citations), List.of(), List.of(), Map.of(), List.of()));
  }
}
