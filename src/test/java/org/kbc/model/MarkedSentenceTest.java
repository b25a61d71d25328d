package org.kbc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Marker;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.WordPieces;

class MarkedSentenceTest {
  private static final WordPieces PIECES = TinyBert.bert().openPieces();

  @ParameterizedTest
  @ValueSource(strings = {"<e1>Ada</e1> met Bo.", "[E1]Ada[/E1] met Bo.", "[E1]a [E2]b[/E2][/E1]",
      "[E1] [/E1] [E2]b[/E2]", "[E1]a[/E1] [E2]b[/E2] [E2]c[/E2]"})
  void namesTheExpectedMarkers(String sentence) {
    assertThatThrownBy(() -> MarkedSentence.parse(sentence)).isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("[E1]", "[/E1]", "[E2]", "[/E2]");
  }

  @Test
  void findsTheFirstEntityWhereverItStands() {
    Passage passage = MarkedSentence.parse("The [E2]wheel[/E2] of a [E1]cart[/E1].").passage(PIECES);
    assertThat(passage.pairs()).containsExactly(new Passage.Pair(new Passage.Span(7, 10), new Passage.Span(2, 5)));
    assertThat(passage.tokens()[7]).isEqualTo(Marker.E1_OPEN.token());
  }

  @Test
  void cutsALongSentenceAroundItsMarkers() {
    String filler = " the".repeat(300) + " ";
    MarkedSentence near = MarkedSentence.parse(filler + "[E1]cart[/E1] has [E2]wheel[/E2]" + filler);
    MarkedSentence far = MarkedSentence.parse("[E1]cart[/E1]" + filler + "[E2]wheel[/E2]");
    assertThat(near.fits(PIECES)).isTrue();
    assertThat(far.fits(PIECES)).isFalse();
    for (MarkedSentence sentence : List.of(near, far)) {
      assertThat(sentence.passage(PIECES).tokens()).hasSize(Passage.MAX_TOKENS).containsSubsequence(
          Marker.E1_OPEN.token(), Marker.E1_CLOSE.token(), Marker.E2_OPEN.token(), Marker.E2_CLOSE.token());
    }
  }

  @Test
  void keepsBertsOwnMarkersInAPageAsText() {
    assertThat(PIECES.of("a [SEP] [CLS] \ud83d")).doesNotContain(2, 3);
  }
}
