package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kbc.component.AnalysisSettings;
import org.kbc.tree.Edge;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

class HierarchyTest {
  @Test
  void aNodeStandsUnderTheMostSpecificParentThatAccountsForItsWeight() {
    Result computer = Results.linked("Computer 1", "Computer > Transistor 5 1", "Computer > Chip 5 1",
        "Computer > Processor 5 1", "Processor > Chip 5 0.9", "Processor > Transistor 5 1", "Chip > Transistor 5 0.9");
    assertThat(outline(computer)).isEqualTo("Computer(Processor(Chip(Transistor)))");
  }

  @Test
  void anOptionalPartOrAnUnlikelyLinkDoesNotTakeANodeThatIsNeededOutright() {
    Result oven = Results.linked("Oven 1", "Oven > Timer 2 0.8", "Oven > Door 1 1", "Oven > Wire 5 1",
        "Timer > Wire 5 1", "Door > Wire 5 0.5");
    assertThat(outline(oven)).isEqualTo("Oven(Wire Timer Door)");
  }

  @Test
  void theHeaviestBranchComesFirstThoughItsOwnNodeIsLight() {
    Result fan = Results.linked("Fan 1", "Fan > Blade 9 1", "Fan > Motor 1 1", "Motor > Magnet 20 1");
    assertThat(outline(fan)).isEqualTo("Fan(Motor(Magnet) Blade)");
  }

  @Test
  void everyNodeOfATangleStandsOnceWhateverTheOrderOfItsEdges() {
    Result tangle = new RandomWiki(70, 11)
        .grow(new Settings(AnalysisSettings.DEFAULT, 3, true, true, 2000, List.of(), Map.of(), List.of()));
    List<Edge> reversed = new ArrayList<>(tangle.edges());
    Collections.reverse(reversed);
    Hierarchy hierarchy = new Hierarchy(tangle);

    assertThat(hierarchy.subtrees()).map(Hierarchy.Subtree::node).containsExactlyInAnyOrderElementsOf(tangle.nodes());
    assertThat(hierarchy.root().total()).isCloseTo(tangle.score(), within(1e-9));
    assertThat(outline(new Result(tangle.entity(), true, tangle.settings(), tangle.provenance(), tangle.nodes(),
        reversed, List.of()))).isEqualTo(outline(tangle));
  }

  private static String outline(Result result) {
    return outline(new Hierarchy(result).root());
  }

  private static String outline(Hierarchy.Subtree subtree) {
    return subtree.node().title() + (subtree.children().isEmpty() ? ""
        : subtree.children().stream().map(HierarchyTest::outline).collect(Collectors.joining(" ", "(", ")")));
  }
}
