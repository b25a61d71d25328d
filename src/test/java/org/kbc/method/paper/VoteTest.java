package org.kbc.method.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoteTest {
  private static final String YES = "Component-Whole(e2,e1)";
  private static final String NO = "Component-Whole(e1,e2)";

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      Component-Whole    | (e2,e1) | (e1,e2)
      Instrument-Agency  | (e2,e1) | (e1,e2)
      Member-Collection  | (e2,e1) | (e1,e2)
      Entity-Origin      | (e1,e2) | (e2,e1)
      Product-Producer   | (e1,e2) | (e2,e1)
      Content-Container  | (e2,e1) | (e1,e2)
      Entity-Destination | (e2,e1) | (e1,e2)
      """)
  void eachRelationSaysYesInOneDirection(String relation, String yes, String no) {
    assertThat(Vote.on(List.of(relation + yes)).accepted()).isTrue();
    assertThat(Vote.on(List.of(relation + no)).accepted()).isFalse();
  }

  @Test
  void threeRelationsDoNotVote() {
    List<String> silent = List.of("Other", "Other", "Cause-Effect(e1,e2)", "Message-Topic(e2,e1)");

    assertThat(Vote.on(silent).accepted()).isFalse();
    assertThat(Vote.on(Stream.concat(silent.stream(), Stream.of(YES)).toList()))
        .isEqualTo(new Vote(true, 1, "Component-Whole(e2,e1) has 1 of 1 vote"));
  }

  @Test
  void theCommonestRelationDecidesEvenAgainstAMajority() {
    Vote vote = Vote.on(List.of(NO, NO, YES, "Entity-Origin(e1,e2)", "Product-Producer(e1,e2)"));

    assertThat(vote.accepted()).isFalse();
    assertThat(vote.share()).isEqualTo(0.6);
  }

  @Test
  void aTieNeedsMoreThanHalfOfTheTiedRelations() {
    assertThat(Vote.on(List.of(YES, NO)).accepted()).isFalse();
    assertThat(Vote.on(List.of(YES, NO, "Entity-Origin(e1,e2)")).accepted()).isTrue();
  }
}
