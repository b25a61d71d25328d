package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.tree.FakeWiki.alternative;
import static org.kbc.tree.FakeWiki.link;
import static org.kbc.tree.FakeWiki.part;
import static org.kbc.tree.Run.edges;
import static org.kbc.tree.Run.nodes;

import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Evidence;
import org.kbc.component.Outcome;
import org.kbc.component.Role;

class ControlsTest {
  private final FakeWiki wiki = new FakeWiki()
      .page("Torch", 1, alternative("Dry cell"), alternative("Dynamo"), part("Bulb"), link("Press", Role.ASSEMBLY))
      .page("Dry cell", 10, part("Can"), part("Wire")).page("Dynamo", 20, part("Magnet"))
      .page("Bulb", 40, part("Wire"), part("Glass"))
      .page("Can", 100).page("Wire", 200).page("Magnet", 400).page("Glass", 800).page("Press", 3).page("Lens", 5)
      .redirect("Lamp", "Bulb").redirect("Flashlight", "Torch");

  @Test
  void alternativesPassTheirShareDownAndANodeTakesItsGreatestWeight() {
    assertThat(nodes(wiki.run().grow("Torch"))).containsExactly("Torch ok 1.00", "Dry cell ok 0.50", "Dynamo ok 0.50",
        "Bulb ok 1.00", "Can ok 0.50", "Wire ok 1.00", "Magnet ok 0.50", "Glass ok 1.00");
  }

  @Test
  void aGreaterWeightFoundLaterReachesTheWholeSubtree() {
    wiki.page("Bulb", 40, part("Dynamo"));

    assertThat(nodes(wiki.run().grow("Torch"))).contains("Dynamo ok 1.00", "Magnet ok 1.00");
  }

  @Test
  void anExcludedNodeIsShownButOnlyWhatOthersNeedStaysOfItsSubtree() {
    Result result = wiki.run().exclude("Lamp").grow("Torch");

    assertThat(nodes(result)).contains("Bulb excluded 0.00", "Wire ok 0.50").noneMatch(node -> node.contains("Glass"));
    assertThat(result.settings().excluded()).containsExactly(Title.of("Bulb"));
    assertThat(result.warnings()).isEmpty();
    assertThat(wiki.asked).contains("Lamp LEAF").noneMatch(question -> question.startsWith("Bulb"));
  }

  @Test
  void aWeightScalesASubtreeAndIsRecordedUnderTheNodesTitle() {
    Result result = wiki.run().weight("Lamp", 0.25).weight("Dynamo", 4).grow("Torch");

    assertThat(nodes(result)).contains("Bulb ok 0.25", "Glass ok 0.25", "Wire ok 0.50", "Magnet ok 2.00");
    assertThat(result.settings().weights()).containsOnlyKeys(Title.of("Bulb"), Title.of("Dynamo"));
  }

  @Test
  void twoWeightsForOneThingAreRefused() {
    assertThatThrownBy(() -> wiki.run().weight("Lamp", 0.25).weight("Bulb", 0.5).grow("Torch"))
        .isInstanceOf(BadInputException.class).hasMessageContaining("Bulb both 0.5 and 0.25");
  }

  @Test
  void overridesAddRemoveAndRelabelThroughRedirects() {
    Result result = wiki.run().depth(1).override("Flashlight", "Lamp", null).override("Torch", "Lens", Role.PART)
        .override("Torch", "Dynamo", Role.MATERIAL).override("Torch", "Press", Role.PART).grow("Torch");

    assertThat(edges(result))
        .containsExactly("Torch>Dry cell part", "Torch>Dynamo material", "Torch>Press part", "Torch>Lens part");
    assertThat(result.edges()).extracting(Edge::overridden).containsExactly(false, true, true, true);
    assertThat(result.edges()).extracting(Edge::share).containsExactly(0.5, 0.5, 1.0, 1.0);
    assertThat(result.edges().get(2).evidence()).extracting(Evidence::sentence).containsExactly("It has Press.");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aPartRelabelledAsAToolLeavesTheScoreForTheSubtotal() {
    Result result = wiki.run().depth(1).allAspects().override("Torch", "Bulb", Role.ASSEMBLY).grow("Torch");

    assertThat(result.score()).isEqualTo(16);
    assertThat(result.subtotal(Node.Aspect.ASSEMBLY)).isEqualTo(43);
  }

  @Test
  void removingOneAlternativeDoesNotRaiseTheOthers() {
    assertThat(nodes(wiki.run().override("Torch", "Dynamo", null).grow("Torch"))).contains("Dry cell ok 0.50");
  }

  @Test
  void theLaterOfTwoOverridesStands() {
    Result result = wiki.run().override("Torch", "Lamp", null).override("Torch", "Bulb", Role.MATERIAL).grow("Torch");

    assertThat(edges(result)).contains("Torch>Bulb material");
  }

  @Test
  void aSectionNodeCanBeNamedByTheTitleThatItShows() {
    wiki.page("Torch", 1, part("Dynamo#Brushes|contact"));

    Result result = wiki.run().override("Torch", "Dynamo § Brushes", null).grow("Torch");

    assertThat(result.nodes()).hasSize(1);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void everyControlThatDoesNothingGetsAWarningThatSaysWhy() {
    Result result = wiki.run().exclude("Sail").exclude("Flashlight").weight("Lens", 2)
        .override("Torch", "Sail", null).override("Torch", "Lens", Role.RESEARCH).override("Sail", "Can", Role.PART)
        .override("Can", "Lens", Role.PART).override("Bulb", "Torch", Role.PART).grow("Torch");

    assertThat(result.score()).isEqualTo(wiki.run().grow("Torch").score());
    assertThat(result.complete()).isTrue();
    assertThat(result.warnings()).containsExactly(
        "the exclusion of Sail matches nothing in the tree",
        "the exclusion of Flashlight names the root, which always counts",
        "the weight of Lens matches nothing in the tree",
        "the override from Torch to Sail matches nothing: there is no such edge",
        "the override from Torch to Lens matches nothing: role research counts only in a tree with all aspects",
        "the override from Sail to Can changes nothing: the source has no page Sail",
        "the override from Bulb to Torch matches nothing: the edge would close a cycle");
  }

  @Test
  void aControlThatCouldNotBeLookedUpLeavesTheResultIncomplete() {
    Result result = wiki.answer("Globe", new Outcome.Failed("timed out")).run().exclude("Globe").grow("Torch");

    assertThat(result.complete()).isFalse();
    assertThat(result.warnings()).contains("a control names Globe, which could not be looked up: timed out");
  }
}
