package org.kbc.method.essential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.ShareEstimate;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Head;
import org.kbc.wikitext.WikitextReader;

class ShareCalibrationTest {
  private static final Article LAMP = WikitextReader.read(Title.of("Lamp"), 1, "", """
      A lamp has a [[switch]], and a base of [[steel]] or [[wood]].
      == History ==
      Old lamps had a [[wick]].
      """);
  private static final float[] EVEN = {0.25f, 0.25f, 0.25f, 0.25f};
  private static final int HISTORY_FEATURE = 9;

  @Test
  void uncalibratedItPassesOnWhatTheShareHeadSaid() {
    ShareEstimate estimate = calibration(0).estimate(evidence(new float[] {0.4f, 0.3f, 0.2f, 0.1f}, "Switch"));
    assertThat(List.of(estimate.always(), estimate.often(), estimate.rarely(), estimate.never()))
        .containsExactly(0.4, 0.3, 0.2, 0.1);
    assertThat(estimate.expected()).isEqualTo(0.57);
  }

  @Test
  void saysWhatLoweredTheShareAndByHowMuch() {
    ShareEstimate obsolete = calibration(-2).estimate(evidence(EVEN, "Wick"));
    double otherwise = calibration(-2).estimate(evidence(EVEN, "Switch")).expected();
    assertThat(obsolete.influences().get(0).evidence()).isEqualTo("named once in a section on history");
    assertThat(obsolete.influences().get(0).change()).isNegative()
        .isCloseTo(obsolete.expected() - otherwise, within(0.005));
  }

  @Test
  void alternativesAreOneClueAmongOthers() {
    assertThat(evidence(EVEN, "Steel").clues()).extracting(ShareEvidence.Clue::words)
        .contains("one of 2 alternatives", "linked in the lead", "named once");
    assertThat(evidence(EVEN, "Switch").clues()).extracting(ShareEvidence.Clue::words)
        .contains("no alternative is offered");
  }

  private static ShareCalibration calibration(float weightOfHistory) {
    Map<ShareThreshold, Logistic> regressions = new HashMap<>();
    for (ShareThreshold threshold : ShareThreshold.values()) {
      float[] weights = ShareEvidence.uncalibrated(threshold);
      weights[HISTORY_FEATURE] = weightOfHistory;
      regressions.put(threshold, new Logistic(weights));
    }
    return new ShareCalibration(regressions, evidence(EVEN, "Switch").features());
  }

  private static ShareEvidence evidence(float[] shares, String target) {
    LinkedText prose = LinkedText.of(LAMP);
    Answer answer = new Answer(Map.of(Head.SHARE, shares, Head.ROLE, new float[] {0.1f, 0.9f, 0, 0, 0}));
    return ShareEvidence.of(LAMP, prose, prose.candidates().stream()
        .map(each -> new Observation(each, 1, each.firstLink().line() == 0, answer, Map.of(each.firstLink(), answer)))
        .map(seen -> new RoleCalibration.Judged(seen, RoleGroup.COMPONENT, 0.9)).toList()).get(Title.of(target));
  }
}
