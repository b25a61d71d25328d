package org.kbc.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.essential.RoleGroup;

class ScoresTest {
  @Test
  void macroF1CountsDirectionAndLeavesOtherOut() {
    List<String> actual =
        List.of("Cause-Effect(e1,e2)", "Cause-Effect(e2,e1)", "Message-Topic(e1,e2)", "Other", "Other");
    List<String> predicted =
        List.of("Cause-Effect(e1,e2)", "Cause-Effect(e1,e2)", "Message-Topic(e1,e2)", "Message-Topic(e1,e2)", "Other");
    assertThat(RelationScore.macroF1(actual, predicted)).isCloseTo((0.5 + 2.0 / 3) / 2, within(1e-9));
  }

  @Test
  void rolesLeaveUnsureLinksOutAndCountUnseenOnesAsMissed() {
    RoleLabels labels = new RoleLabels(Title.of("Cart"),
        Map.of(Title.of("Wheel"), Role.PART, Title.of("Oak"), Role.MATERIAL, Title.of("Axle"), Role.PART),
        Set.of(Title.of("Rein")));
    RoleScore score = RoleScore.of(labels, Stream.of("Wheel", "Oak", "Rein", "Horse", "Road")
        .map(target -> new Verdict(Title.of(target), "", List.of(), 1, Role.PART, 0.8, "", List.of(), 0)).toList());
    assertThat(score.counts(RoleGroup.COMPONENT.roles())).isEqualTo(new MatchCounts(4, 3, 2));
    assertThat(score.counts(List.of(Role.MATERIAL)).recall()).isZero();
    assertThat(score.precisionWithUnsureAsWrong()).isEqualTo(0.4);
    assertThat(score.calibrationError()).isCloseTo(0.3, within(1e-9));
  }
}
