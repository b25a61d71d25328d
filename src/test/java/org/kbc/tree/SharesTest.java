package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.component.ShareLabel.ALWAYS;
import static org.kbc.component.ShareLabel.NEVER;
import static org.kbc.component.ShareLabel.OFTEN;
import static org.kbc.component.ShareLabel.RARELY;
import static org.kbc.tree.FakeWiki.alternative;
import static org.kbc.tree.FakeWiki.part;
import static org.kbc.tree.Run.edges;
import static org.kbc.tree.Run.nodes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.ShareEstimate;

class SharesTest {
  private final FakeWiki wiki = new FakeWiki()
      .page("Oven", 1, part("Heater", ALWAYS), part("Timer", 0.6, 0.4, 0, 0), part("Valve", NEVER))
      .page("Heater", 10).page("Timer", 100, part("Chip", OFTEN)).page("Valve", 50).page("Chip", 1000);

  @Test
  void anEdgeHasTheExpectedShareAndSharesMultiplyDownAPath() {
    Result result = wiki.run().grow("Oven");

    assertThat(nodes(result))
        .containsExactly("Oven ok 1.00", "Heater ok 1.00", "Timer ok 0.80", "Valve ok 0.00", "Chip ok 0.40");
    assertThat(result.edges().get(1).shareEstimate()).extracting(ShareEstimate::often).isEqualTo(0.4);
  }

  @Test
  void withoutSharesAndUnderMethodPaperEveryLinkCountsInFull() {
    wiki.page("Heater", 10, alternative("Coil"), alternative("Burner")).page("Coil", 2).page("Burner", 4);

    assertThat(wiki.run().noShares().grow("Oven").interval()).isEqualTo(new Interval(1167, 1167));
    assertThat(wiki.run().paper().grow("Oven").interval()).isEqualTo(new Interval(1167, 1167));
  }

  @Test
  void severalLinksToOneThingGiveTheGreatestShare() {
    wiki.page("Oven", 1, part("Clock", RARELY), part("Timer", OFTEN), part("Alarm", NEVER))
        .redirect("Clock", "Timer").redirect("Alarm", "Timer");

    assertThat(wiki.run().depth(1).grow("Oven").edges()).extracting(Edge::share).containsExactly(0.5);
  }

  @Test
  void aCycleDoesNotCostANodeItsHeaviestPathWhicheverIsLinkedFirst() {
    wiki.page("A", 10, part("R")).page("B", 100, part("A"));

    for (Result result : new Result[] {wiki.page("R", 1, part("A", OFTEN), part("B")).run().grow("R"),
        wiki.page("R", 1, part("B"), part("A", OFTEN)).run().grow("R")}) {
      assertThat(result.score()).isEqualTo(111);
      assertThat(edges(result)).containsExactlyInAnyOrder("R>A part", "R>B part", "B>A part");
    }
  }

  @Test
  void aWeightOverOneReachesAllOfACycleBelowIt() {
    wiki.page("R", 1, part("A", OFTEN), part("Key", RARELY)).page("Key", 1, part("B"))
        .page("A", 1, part("B")).page("B", 1, part("A"));

    assertThat(nodes(wiki.run().depth(3).weight("Key", 30).grow("R"))).contains("A ok 3.00", "B ok 3.00");
  }

  @Test
  void coverageIsThePartOfTheExpectedWeightThatWasRead() {
    wiki.page("Oven", 1, part("Clay"), part("Door", OFTEN), part("Heater")).page("Clay", Kind.NATURAL, 3);

    Result result = wiki.run().exclude("Heater").grow("Oven");

    assertThat(result.coverage()).isEqualTo(0.8);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void lowCoverageWarnsButLeavesTheResultComplete() {
    wiki.page("Oven", 1, part("Door"), part("Rack"), part("Lamp"))
        .answer("Lamp", new Outcome.Ambiguous(Title.of("Lamp"), List.of()));

    Result result = wiki.run().grow("Oven");

    assertThat(result.complete()).isTrue();
    assertThat(result.warnings()).singleElement().asString().startsWith("coverage is low: only 25%");
  }
}
