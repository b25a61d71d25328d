package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kbc.tree.FakeWiki.alternative;
import static org.kbc.tree.FakeWiki.part;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Verdict;

class IntervalTest {
  private static final KindEstimate PROBABLY_OLD = new KindEstimate(0.3, 0.7, 0, 0);
  private static final KindEstimate PROBABLY_MODERN = new KindEstimate(0.7, 0.3, 0, 0);

  private final FakeWiki wiki = new FakeWiki().page("Timer", 100).page("Bell", 10).page("Fan", 20);

  @Test
  void runsFromTheTenthToTheNinetiethPercentile() {
    wiki.page("Oven", 1, part("Timer", 0.03, 0.5, 0.44, 0.03));

    assertThat(ofEdges("Oven").interval()).isEqualTo(new Interval(11, 51));
  }

  @Test
  void edgesAreDrawnIndependently() {
    IntStream.range(0, 100).forEach(n -> wiki.page("Bolt " + n, 1));
    wiki.page("Frame", 0,
        IntStream.range(0, 100).mapToObj(n -> part("Bolt " + n, 0.5, 0, 0, 0.5)).toArray(Verdict[]::new));

    // The binomial distribution's percentiles are 44 and 56.
    Interval interval = ofEdges("Frame").interval();

    assertThat(interval.low()).isCloseTo(44, within(1.0));
    assertThat(interval.high()).isCloseTo(56, within(1.0));
  }

  @Test
  void aTreeWithoutDoubtHasItsScoreForBothEnds() {
    Result result = wiki.page("Oven", 1, alternative("Timer"), alternative("Bell"), alternative("Fan")).run()
        .weight("Oven", 0.7).grow("Oven");

    assertThat(result.interval()).isEqualTo(new Interval(result.score(), result.score()));
  }

  @Test
  void isWidenedToHoldAScoreThatAnUnlikelyPartRaises() {
    wiki.page("Oven", 1, part("Timer", 0.04, 0, 0, 0.96));

    assertThat(ofEdges("Oven").interval()).isEqualTo(new Interval(1, 5));
  }

  @Test
  void aBaselineNodeThatMayBeIndustrialRaisesTheUpperEnd() {
    wiki.page("Oven", 1, part("Alloy")).page("Alloy", PROBABLY_OLD, 40, part("Timer"));

    Result result = wiki.run().grow("Oven");

    assertThat(result.nodes().get(1).kindConfidence()).isEqualTo(0.7);
    assertThat(result.interval()).isEqualTo(new Interval(1, 41));
    assertThat(wiki.run().noBaseline().grow("Oven").interval()).isEqualTo(new Interval(141, 141));
    assertThat(wiki.run().exclude("Alloy").grow("Oven").interval()).isEqualTo(new Interval(1, 1));
  }

  @Test
  void aNodeThatMayBeAtTheBaselineTakesItsSubtreeAlongButTheRootAlwaysCounts() {
    wiki.page("Oven", PROBABLY_MODERN, 1, part("Alloy")).page("Alloy", PROBABLY_MODERN, 40, part("Timer"));

    assertThat(wiki.run().grow("Oven").interval()).isEqualTo(new Interval(1, 141));
  }

  @Test
  void overriddenSharesAndKindsAreCertain() {
    wiki.page("Oven", 1, part("Alloy", 0.5, 0, 0, 0.5)).page("Alloy", PROBABLY_MODERN, 40);

    Result result = wiki.run().share("Oven", "Alloy", 0.5).kind("Alloy", Kind.INDUSTRIAL).grow("Oven");

    assertThat(result.interval()).isEqualTo(new Interval(21, 21));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void whatTwoThingsHaveInCommonIsDrawnAlikeForBoth() {
    wiki.page("Panel", 0, part("Timer", 0.5, 0, 0, 0.5)).page("Oven", 2, part("Panel")).page("Kiln", 1, part("Panel"));

    assertThat(ofEdges("Oven").fractionAbove(ofEdges("Kiln"))).isEqualTo(1);
    assertThat(ofEdges("Kiln").fractionAbove(ofEdges("Oven"))).isZero();
  }

  @Test
  void allowsForComponentsThatTheModelMissedInEachTreeApart() {
    wiki.page("Oven", 0, part("Timer", 1, 0, 0, 0)).page("Kiln", 1, part("Timer", 1, 0, 0, 0));
    Result oven = wiki.run().grow("Oven");

    // An exponential distribution's 90th percentile is ln 10 times its mean.
    assertThat(oven.interval().low()).isEqualTo(100);
    assertThat(oven.interval().high()).isCloseTo(100 * (1 + Math.log(10) / 3), within(12.0));
    assertThat(oven.chanceOfOutscoring(wiki.run().grow("Kiln"))).isBetween(0.4, 0.6);
    assertThat(oven.chanceOfOutscoring(oven)).isZero();
  }

  @Test
  void theDrawsAreTheSameOnEveryRun() {
    Result oven = wiki.page("Oven", 1, part("Timer", 0.3, 0, 0, 0.7)).run().grow("Oven");

    // Near 0.3, and pinned: other draws would move every published interval.
    assertThat(oven.chanceOfOutscoring(wiki.run().grow("Bell"))).isEqualTo(0.285);
  }

  /** The draws with no allowance for missed components. */
  private Draws ofEdges(String thing) {
    return new Draws(wiki.run().grow(thing), 0);
  }
}
