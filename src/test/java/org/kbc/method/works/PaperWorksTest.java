package org.kbc.method.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Article;
import org.kbc.component.Work;
import org.kbc.html.WikiPages;

class PaperWorksTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      PATENT  | The PATENT ran out. Retrieved 2010.
      BOOK    | Kilns. ISBN 0-306-40615-2
      ARTICLE | Quill, A. (May 1999). Kilns. p. 4
      ARTICLE | Quill, Ada (1999). Kilns. 45 – 67
              | Quill, Ada (1999). Kilns.
              | Quill, Ada 1999. Kilns. p. 4
              | Ada Quill (1999). Kilns. p. 4
              | Quill, Ada (1999). Kilns. p. 4. Archived.
      """)
  void followsTheOriginalRuleAndCountsEqualTextsOnce(Work.Type type, String text) {
    Article article = WikiPages.read("<h2 id=\"Notes\">Notes</h2>" + WikiPages.footnotes(text, text));
    assertThat(PaperWorks.of(article)).extracting(Work::type).isEqualTo(Stream.ofNullable(type).toList());
  }
}
