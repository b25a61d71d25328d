package org.kbc.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;

class RevisionDateTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      <script>{"dateModified":"2024-09-26T17:21:00Z"}</script>                                | 2024-09-26T17:21:00Z
      <meta property="dc:modified" content="2024-09-26T17:21:00.000Z"/>                       | 2024-09-26T17:21:00Z
      <li id="footer-info-lastmod"> This page was last edited on 6 March 2020, at 10:00.</li> | 2020-03-06
      <li id="footer-info-lastmod"> This page was last edited on 6 Lent 2020, at 10:00.</li>  | ''
      <p>This page was last edited on 6 March 2020.</p>                                       | ''
      """)
  void htmlIsDatedByWhatItsWikiSaysOfIt(String html, String date) {
    assertThat(RevisionDate.of(new Page(Title.of("Flax"), 1, "", Page.Markup.HTML, html))).isEqualTo(date);
  }
}
