package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.tree.FakeWiki.alternative;
import static org.kbc.tree.FakeWiki.link;
import static org.kbc.tree.FakeWiki.part;
import static org.kbc.tree.Run.edges;
import static org.kbc.tree.Run.nodes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.article.Title;
import org.kbc.component.Evidence;
import org.kbc.component.Role;

class OneThingOneNodeTest {
  private final FakeWiki wiki = new FakeWiki().page("Random-access memory", 10).page("Disk", 20);

  @Test
  void linksThatRedirectToOnePageMakeOneEdgeWithTheSurestRoleAndAllTheEvidence() {
    wiki.redirect("RAM", "Random-access memory")
        .page("Laptop", 1, link("RAM", Role.MATERIAL, 0.6, 0), link("Random-access memory", Role.PART, 0.8, 0));

    Result result = wiki.run().grow("Laptop");

    assertThat(result.score()).isEqualTo(11);
    assertThat(edges(result)).containsExactly("Laptop>Random-access memory part");
    assertThat(result.edges().get(0).confidence()).isEqualTo(0.8);
    assertThat(result.edges().get(0).evidence()).extracting(Evidence::sentence)
        .containsExactly("It has Random-access memory.", "It has RAM.");
  }

  @Test
  void aMissingSpellingJoinsTheThingItStandsFor() {
    wiki.acronym("RAM", "random access memory")
        .page("Laptop", 1, part("RAM"), part("Disks"), part("Random-access memory"), part("Disk"), part("Hinges"),
            part("Hinge"), part("AB"), part("ABS"));

    assertThat(wiki.run().grow("Laptop").nodes()).extracting(Node::title)
        .containsExactly("Laptop", "Random-access memory", "Disk", "Hinges", "AB", "ABS");
  }

  @Test
  void twoPagesThatExistStayApartHoweverAlikeTheirTitles() {
    wiki.page("Disks", 5).page("Laptop", 1, part("Disk"), part("Disks"));

    assertThat(wiki.run().grow("Laptop").score()).isEqualTo(26);
  }

  @Test
  void twoSpellingsOfOneThingAreNotTwoAlternatives() {
    wiki.redirect("RAM", "Random-access memory")
        .page("Laptop", 1, alternative("RAM"), alternative("Random-access memory"), alternative("Disk"));

    assertThat(nodes(wiki.run().grow("Laptop"))).endsWith("Random-access memory ok 0.50", "Disk ok 0.50");
  }

  @Test
  void selfLinksAndEdgesThatWouldCloseACycleAreDropped() {
    wiki.redirect("Notebook", "Laptop").page("Laptop", 1, part("Laptop"), part("Notebook"), part("Lid"), part("Hinge"))
        .page("Lid", 2, part("Hinge"), part("Laptop")).page("Hinge", 4, part("Lid"));

    Result result = wiki.run().depth(100).grow("Laptop");

    assertThat(edges(result)).containsExactly("Laptop>Lid part", "Laptop>Hinge part", "Hinge>Lid part");
    assertThat(result.score()).isEqualTo(7);
  }

  @Test
  void aSectionOfAnUnrelatedArticleDoesNotBringItIn() {
    wiki.page("History of computing", 90, part("Disk")).redirect("Trackpad", "History of computing#Pointing")
        .page("Laptop", 1, part("History of computing#Keys|keyboard"), part("Trackpad"),
            part("History of computing#Pointing|touchpad"));

    Result result = wiki.run().grow("Laptop");

    assertThat(nodes(result))
        .containsExactly("Laptop ok 1.00", "History of computing § Keys section 0.00", "Trackpad section 0.00");
    assertThat(result.nodes()).extracting(Node::kv).containsExactly(1, 0, 0);
    assertThat(wiki.asked).contains("History of computing LEAF");
  }

  @Test
  void aSectionOfTheThingThatTheLinkNamesBringsInItsArticle() {
    wiki.page("Battery (electricity)", 5, part("Disk")).page("Wire", 7).redirect("Copper wire", "Wire#Copper")
        .page("Laptop", 1, part("Battery (electricity)#Types|lithium batteries"), part("Copper wire"));

    assertThat(wiki.run().grow("Laptop").score()).isEqualTo(1 + 5 + 7 + 20);
  }

  @Test
  void aPartDescribedWithinItsParentIsShownAndNotCountedAgain() {
    wiki.redirect("Laptop lid", "Laptop#Lid").page("Laptop", 3, part("Laptop lid"));

    Result result = wiki.run().grow("Laptop");

    assertThat(nodes(result)).containsExactly("Laptop ok 1.00", "Laptop lid section 0.00");
    assertThat(result.score()).isEqualTo(3);
  }

  @Test
  void anArticleFirstMetForASectionIsStillExpandedWhenALinkWantsItWhole() {
    wiki.page("Laptop", 1, part("Drive#Motor|spindle"), part("Case")).page("Case", 2, part("Drive"))
        .page("Drive", 4, part("Disk"));

    assertThat(wiki.run().depth(3).grow("Laptop").score()).isEqualTo(27);
  }

  @Test
  void aRootThatIsASectionIsScoredWholeWithAWarning() {
    Result result = wiki.redirect("Platter", "Disk#Platters").run().grow("Platter");

    assertThat(result.entity()).isEqualTo("Disk");
    assertThat(result.warnings()).singleElement().asString().contains("section \"Platters\" of Disk");
  }

  @ParameterizedTest
  @CsvSource({"rim brakes,Brake,true", "light switches,Switch,true", "coil spring,Spring (device),true",
      "ball-bearing,Ball bearing,true", "tire,Tires,true", "handbrake,Brake,false", "brake pad,Brake,false"})
  void aWordingNamesAnArticleIfItEndsWithItsTitle(String wording, String title, boolean names) {
    assertThat(Names.names(wording, Title.of(title))).isEqualTo(names);
  }
}
