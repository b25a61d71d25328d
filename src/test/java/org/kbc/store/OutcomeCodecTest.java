package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;

class OutcomeCodecTest {
  private static final Analysis CANDLE = Examples.withEstimates(Title.of("Candle"));

  private record Grown(
      Title title, String text, List<Title> list, Map<String, Long> map, int number, @Nullable Role role) { }

  @Test
  void estimatesAndTheLikeliestRoleAreKept() throws IOException {
    Outcome outcome = new Outcome.Analysed(CANDLE, "");
    assertThat(OutcomeCodec.decode(OutcomeCodec.encode(outcome))).isEqualTo(outcome);
  }

  @Test
  void theCompactValueKeepsEveryLinkThatCouldBeAcceptedWithItsShare() throws IOException {
    OutcomeCodec.Compact compact = OutcomeCodec.decodeCompact(OutcomeCodec.encodeCompact(CANDLE), CANDLE.kind());
    assertThat(compact.kindEstimate()).isEqualTo(CANDLE.kindEstimate());
    assertThat(compact.links()).hasSize(2).endsWith(new Verdict(Title.of("Dye"), "", List.of(), 2, null, 0.3, "",
        List.of(), 0, Role.MATERIAL, new ShareEstimate(0.1, 0.2, 0.3, 0.4, List.of())));
  }

  @Test
  void aComponentThatARecordHasGainedOrLostDoesNotStopItBeingRead() throws IOException {
    assertThat(RecordJson.read("{\"title\":\"Wick\",\"gone\":1}", Grown.class))
        .isEqualTo(new Grown(Title.of("Wick"), "", List.of(), Map.of(), 0, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "{\"", "{\"other\":1}", "{\"analysed\":[]}"})
  void aValueThatHoldsNoOutcomeIsDamage(String value) {
    assertThatThrownBy(() -> OutcomeCodec.decode(Zlib.pack(value.getBytes(UTF_8)))).isInstanceOf(IOException.class);
  }
}
