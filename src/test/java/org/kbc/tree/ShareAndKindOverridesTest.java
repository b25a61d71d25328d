package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.component.ShareLabel.OFTEN;
import static org.kbc.component.ShareLabel.RARELY;
import static org.kbc.tree.FakeWiki.part;
import static org.kbc.tree.Run.nodes;

import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.component.Kind;
import org.kbc.component.Role;

class ShareAndKindOverridesTest {
  private final FakeWiki wiki = new FakeWiki()
      .page("Kettle", 1, part("Heater"), part("Inox"), part("Wire", RARELY), part("Lamp", OFTEN))
      .page("Heater", 10, part("Wire")).page("Wire", 100).page("Lamp", 20).page("Whistle", 4)
      .page("Steel", Kind.PREINDUSTRIAL, 40, part("Chromium")).page("Chromium", 200).redirect("Inox", "Steel")
      .page("Cart", 1, part("Kettle"));

  @Test
  void aShareReplacesTheModelsEvenWhereSharesAreOff() {
    Result result = wiki.run().noShares().share("Kettle", "Lamp", 0.25).grow("Kettle");

    assertThat(nodes(result)).contains("Lamp ok 0.25");
    assertThat(result.edges()).filteredOn(Edge::overridden).extracting(Edge::to).containsExactly("Lamp");
  }

  @Test
  void aRelabelledEdgeKeepsItsShareAndAnAddedOneTakesTheShareGiven() {
    Result result = wiki.run().override("Kettle", "Lamp", Role.MATERIAL).override("Kettle", "Whistle", Role.PART)
        .share("Kettle", "Whistle", 0.3).grow("Kettle");

    assertThat(nodes(result)).contains("Lamp ok 0.50", "Whistle ok 0.30");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aNodeThatBecomesIndustrialIsExpandedUnderAnyOfItsNames() {
    for (String name : new String[] {"Steel", "Inox"}) {
      Result result = wiki.run().kind(name, Kind.INDUSTRIAL).grow("Kettle");

      assertThat(nodes(result)).contains("Steel ok 1.00", "Chromium ok 1.00");
      assertThat(result.settings().kindOverrides())
          .containsExactly(new KindOverride(Title.of("Steel"), Kind.INDUSTRIAL));
    }
  }

  @Test
  void aNodeThatBecomesNaturalEndsItsBranch() {
    assertThat(nodes(wiki.run().kind("Heater", Kind.NATURAL).grow("Kettle")))
        .contains("Heater baseline 0.00", "Wire ok 0.10");
  }

  @Test
  void aRootsKindCanBeOverriddenToo() {
    wiki.page("Siphon", Kind.OTHER, 3, part("Wire"));

    Result result = wiki.run().kind("Siphon", Kind.INDUSTRIAL).grow("Siphon");

    assertThat(result.score()).isEqualTo(103);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theOverridesOfOtherTreesRaiseNoWarning() {
    Run run = wiki.run().depth(1).override("Kettle", "Lamp", null).share("Heater", "Wire", 0.5)
        .kind("Steel", Kind.INDUSTRIAL);

    assertThat(run.grow("Cart").warnings()).isEmpty();
    assertThat(run.grow("Whistle").warnings()).isEmpty();
  }

  @Test
  void overridesThatNoTreeOfARunUsesAreNamed() {
    Run run = wiki.run().depth(1).override("Kettle", "Lamp", null).share("Haeter", "Coil", 0.5);
    UnusedOverrides unused = new UnusedOverrides();

    unused.add(run.grow("Cart"));
    assertThat(unused.message().orElseThrow()).startsWith("2 overrides were not used, such as Kettle to Lamp");
    unused.add(run.grow("Kettle"));
    assertThat(unused.message()).hasValue("one override was not used: Haeter to Coil, since no tree expands Haeter");
  }

  @Test
  void aCorrectionThatChangesNothingSaysWhy() {
    Result result = wiki.run().weight("Steel", 2).override("Kettle", "Spout", Role.PART)
        .override("Kettle", "Lamp", Role.PART).share("Kettle", "Heater", 1).share("Kettle", "Wire", 0.5)
        .share("Kettle", "Steel", 0.5).share("Kettle", "Whistle", 1).kind("Wire", Kind.NATURAL)
        .kind("Wire", Kind.INDUSTRIAL).kind("Spout", Kind.INDUSTRIAL).grow("Kettle");

    assertThat(result.score()).isEqualTo(wiki.run().grow("Kettle").score());
    assertThat(result.warnings()).containsExactly(
        "the weight of Steel changes nothing: Steel counts 0 (made before industry)",
        "the override from Kettle to Spout changes nothing: Spout counts 0 (the source has no such page)",
        "the override from Kettle to Lamp changes nothing: its role is part already",
        "the override from Kettle to Heater changes nothing: it has that share already",
        "the override from Kettle to Wire changes nothing: Wire weighs as much by another path",
        "the override from Kettle to Steel changes nothing: Steel counts 0 (made before industry)",
        "the override from Kettle to Whistle matches nothing: there is no such edge; give it a role to add it",
        "the override of the kind of Wire changes nothing: it is industrial already",
        "the override of the kind of Spout changes nothing: the source has no such page");
  }

  @Test
  void soDoesARemovalThatLeavesAHeavierPathAndAnExclusionAtTheBaseline() {
    assertThat(wiki.run().exclude("Steel").override("Kettle", "Wire", null).grow("Kettle").warnings()).containsExactly(
        "the exclusion of Steel changes nothing: Steel counts 0 (made before industry)",
        "the override from Kettle to Wire changes no score: Wire weighs as much by another path");
    assertThat(wiki.run().override("Heater", "Wire", null).grow("Kettle").warnings()).isEmpty();
  }
}
