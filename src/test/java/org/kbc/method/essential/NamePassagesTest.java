package org.kbc.method.essential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.model.TinyBert;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.WordPieces;

class NamePassagesTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "31, 1", "200, 1", "9, 40", "200, 40"})
  void asksAboutEveryNameOnceInPassagesThatFit(int count, int words) {
    List<Title> names = Collections.nCopies(count, Title.of("iron ".repeat(words).strip()));
    try (WordPieces pieces = TinyBert.bert().openPieces()) {
      List<Passage> passages = NamePassages.of(Title.of("cart ".repeat(words).strip()), "a machine", names, pieces);
      assertThat(passages.stream().mapToInt(passage -> passage.pairs().size()).sum()).isEqualTo(count);
      assertThat(passages).allMatch(passage -> passage.length() <= Passage.MAX_TOKENS);
    }
  }
}
