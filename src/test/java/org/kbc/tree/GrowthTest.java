package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.tree.FakeWiki.alternative;
import static org.kbc.tree.FakeWiki.link;
import static org.kbc.tree.FakeWiki.part;
import static org.kbc.tree.Run.edges;
import static org.kbc.tree.Run.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Verdict;

class GrowthTest {
  private final FakeWiki wiki = new FakeWiki()
      .page("Cart", 1, part("Axle"), link("Wood", Role.MATERIAL), part("Speed"), link("Horse", null),
          link("Lathe", Role.ASSEMBLY), link("Friction", Role.RESEARCH))
      .page("Axle", 2, part("Bearing"), link("Forging", Role.ASSEMBLY))
      .page("Bearing", 4, part("Ball"), link("Grinding", Role.ASSEMBLY))
      .page("Wood", Kind.NATURAL, 8, link("Cellulose", Role.MATERIAL))
      .page("Speed", Kind.OTHER, 16, part("Clock"))
      .page("Cellulose", Kind.NATURAL, 32).page("Clock", 64)
      .page("Lathe", Kind.PREINDUSTRIAL, 100, part("Chuck"))
      .page("Forging", Kind.OTHER, 200).page("Friction", Kind.OTHER, 400);

  @Test
  void growsBreadthFirstAndEndsAtTheBaselineAndAtKindOther() {
    Result result = wiki.run().grow("Cart");

    assertThat(nodes(result)).containsExactly(
        "Cart ok 1.00", "Axle ok 1.00", "Wood baseline 0.00", "Speed other 0.00", "Bearing ok 1.00");
    assertThat(edges(result))
        .containsExactly("Cart>Axle part", "Cart>Wood material", "Cart>Speed part", "Axle>Bearing part");
    assertThat(result.score()).isEqualTo(7);
    assertThat(result.complete()).isTrue();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void asksOnceForEachTitleWithTheNarrowestScope() {
    wiki.run().grow("Cart");

    assertThat(wiki.asked)
        .containsExactly("Cart FULL", "Axle INDUSTRIAL", "Wood INDUSTRIAL", "Speed INDUSTRIAL", "Bearing LEAF");
  }

  @Test
  void atDepthZeroTheRootIsALeaf() {
    assertThat(wiki.run().depth(0).allAspects().grow("Cart").nodes()).hasSize(1);
    assertThat(wiki.asked).containsExactly("Cart LEAF");
  }

  @Test
  void withoutTheBaselineNaturalThingsCountButKindOtherStillDoesNot() {
    assertThat(wiki.run().noBaseline().grow("Cart").score()).isEqualTo(1 + 2 + 4 + 8 + 32);
    assertThat(wiki.asked).contains("Wood PHYSICAL");
  }

  @Test
  void methodPaperIgnoresKindsSectionsAndAlternatives() {
    Result cart = wiki.run().paper().grow("Cart");
    wiki.page("Sled", 0, alternative("Clock#Hands|runner"), alternative("Cellulose"));

    assertThat(cart.score()).isEqualTo(127);
    assertThat(cart.settings().baseline()).isFalse();
    assertThat(wiki.run().paper().grow("Sled").score()).isEqualTo(96);
  }

  @Test
  void theRootCountsAndIsExpandedWhateverItsKind() {
    Result result = wiki.run().grow("Speed");

    assertThat(result.score()).isEqualTo(80);
    assertThat(result.warnings()).singleElement().asString().contains("does not seem to be a physical thing");
    assertThat(wiki.run().grow("Wood").score()).isEqualTo(8);
  }

  @Test
  void otherAspectsAreLeavesThatCountWhateverTheirKindIntoSubtotals() {
    Result result = wiki.run().allAspects().grow("Cart");

    assertThat(result.score()).isEqualTo(7);
    assertThat(result.subtotal(Node.Aspect.ASSEMBLY)).isEqualTo(300);
    assertThat(result.subtotal(Node.Aspect.RESEARCH)).isEqualTo(400);
    assertThat(result.nodes()).extracting(Node::depth).isSorted();
    assertThat(wiki.asked).endsWith("Lathe LEAF", "Friction LEAF", "Forging LEAF");
  }

  @Test
  void aThingThatIsBothToolAndPartIsAComponentWeighedAsAPart() {
    wiki.page("Axle", 2, alternative("Pump"), alternative("Clock")).page("Pump", 10)
        .page("Cart", 1, link("Pump", Role.ASSEMBLY), part("Axle"));

    Result result = wiki.run().allAspects().grow("Cart");

    assertThat(nodes(result)).contains("Pump ok 0.50");
    assertThat(edges(result)).containsSubsequence("Axle>Pump part", "Cart>Pump assembly");
    assertThat(result.subtotal(Node.Aspect.ASSEMBLY)).isZero();
  }

  @Test
  void aToolsEdgeGivesWayWhereItWouldCloseACycleWithComponents() {
    wiki.page("Cart", 1, part("Steel"), part("Furnace")).page("Steel", 2, link("Furnace", Role.ASSEMBLY))
        .page("Furnace", 4, link("Steel", Role.MATERIAL));

    assertThat(edges(wiki.run().allAspects().grow("Cart")))
        .containsExactly("Cart>Steel part", "Cart>Furnace part", "Furnace>Steel material");
  }

  @Test
  void missingAndAmbiguousPagesAreMarkedAndLeaveTheResultComplete() {
    wiki.page("Cart", 1, part("Gone"), part("Spring"), part("Clock"))
        .answer("Spring", new Outcome.Ambiguous(Title.of("Spring"), List.of()));

    Result result = wiki.run().grow("Cart");

    assertThat(nodes(result)).endsWith("Gone missing 0.00", "Spring ambiguous 0.00", "Clock ok 1.00");
    assertThat(result.complete()).isTrue();
  }

  @Test
  void failedAndUnreadablePagesAreMarkedAndTheRunGoesOnIncomplete() {
    wiki.page("Cart", 1, part("Hub"), part("Rim"), part("Clock"))
        .answer("Hub", new Outcome.Failed("timed out")).answer("Rim", new Outcome.Unreadable("too large"));

    Result result = wiki.run().grow("Cart");

    assertThat(nodes(result)).endsWith("Hub failed 0.00", "Rim unreadable 0.00", "Clock ok 1.00");
    assertThat(result.complete()).isFalse();
    assertThat(result.warnings())
        .startsWith("Hub could not be fetched: timed out", "Rim could not be read: too large");
  }

  @Test
  void maxNodesBoundsTheWorkAsWellAsTheTree() {
    wiki.page("Heap", 1, IntStream.range(0, 500).mapToObj(n -> part("Item " + n)).toArray(Verdict[]::new));

    Result result = wiki.run().maxNodes(10).threads(4).grow("Heap");

    assertThat(result.nodes()).hasSize(10);
    assertThat(result.edges()).hasSize(9);
    assertThat(wiki.asked).hasSize(11);
    assertThat(result.complete()).isFalse();
    assertThat(result.warnings()).first().asString().contains("cut at 10 nodes");
  }

  @Test
  void aTreeThatExactlyFitsIsComplete() {
    wiki.page("Cart", 1, part("Clock"), part("Timepiece")).redirect("Timepiece", "Clock");

    assertThat(wiki.run().maxNodes(2).grow("Cart").complete()).isTrue();
  }

  @Test
  void refusesSettingsBeyondTheLimits() {
    assertThatThrownBy(() -> wiki.run().depth(-1).grow("Cart")).hasMessage("`depth` must be from 0 to 100, not -1");
    assertThatThrownBy(() -> wiki.run().maxNodes(20_001).grow("Cart")).hasMessageContaining("from 1 to 20000");
    assertThatThrownBy(() -> wiki.run().weight("Axle", Double.NaN).grow("Cart"))
        .isInstanceOf(BadInputException.class).hasMessageContaining("`weight` of Axle");
  }

  @Test
  void reportsProgressLevelByLevel() {
    List<String> updates = new ArrayList<>();

    wiki.run().threads(3).progress((task, done, total) -> updates.add(task + ": " + done + "/" + total)).grow("Cart");

    assertThat(updates).containsSubsequence("Level 1 of 2: 0/3", "Level 1 of 2: 3/3", "Level 2 of 2: 1/1");
  }
}
