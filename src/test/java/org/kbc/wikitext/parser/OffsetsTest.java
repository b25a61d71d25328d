package org.kbc.wikitext.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65, 128, 300})
  void findsInEveryRangeWhatAPlainSearchFinds(int length) {
    Random random = new Random(length);
    char[] chars = new char[length];
    for (int at = 0; at < length; at++) {
      chars[at] = random.nextInt(40) == 0 ? '[' : "a \uffff".charAt(random.nextInt(3));
    }
    String text = new String(chars);
    Offsets brackets = Offsets.of(Offsets.tableOf("[{"), chars);

    for (int from = 0; from <= length; from++) {
      for (int to = from; to <= length; to++) {
        int first = text.indexOf('[', from);
        assertThat(brackets.next(from, to)).as("%d to %d", from, to).isEqualTo(first < 0 ? to : Math.min(first, to));
      }
    }
  }

  @Test
  void leapsOverEmptyWordsToAnAddedPlace() {
    Offsets offsets = new Offsets(256);
    offsets.add(63);
    offsets.add(255);

    assertThat(offsets.next(0, 256)).isEqualTo(63);
    assertThat(offsets.next(64, 256)).isEqualTo(255);
    assertThat(offsets.next(64, 200)).isEqualTo(200);
  }
}
