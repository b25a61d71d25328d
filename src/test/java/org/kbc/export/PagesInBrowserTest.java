package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.Interval;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Node;
import org.kbc.tree.OverridesFile;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

/** The report and the batch index as a reader meets them in Chromium. The scenarios are in {@code reader.js}. */
class PagesInBrowserTest {
  private static final int DESKTOP = 1400;
  private static final int PHONE = 360;
  private static final RandomWiki TANGLE = new RandomWiki(70, 11);
  private static final Map<Title, Double> WEIGHTS =
      Map.of(RandomWiki.title(0), 2.0, RandomWiki.title(14), 0.3, RandomWiki.title(30), 4.0);
  private static final List<EdgeOverride> EARLIER_OVERRIDES =
      List.of(new EdgeOverride(RandomWiki.title(0), RandomWiki.title(14), Role.PART));
  private static final Result TANGLED = growTangle(new OverridesFile.Overrides(EARLIER_OVERRIDES,
      List.of(new ShareOverride(RandomWiki.title(0), RandomWiki.title(14), 0.25)),
      List.of(new KindOverride(RandomWiki.title(14), Kind.INDUSTRIAL))));
  private static final Result LARGE = Results.large();
  private static final String SCRIPT = Results.HOSTILE.get(1);

  @TempDir
  static Path folder;
  private static JsonNode seen;

  @BeforeAll
  static void visitEveryPage() throws Exception {
    String lamp = Format.HTML.render(Results.lamp());
    StringWriter index = new StringWriter();
    BatchIndex.write(List.of(
        new BatchIndex.Row("pin", "Pin", 9.0, 1, "ok", "", "trees/Pin #1?.html", new Interval(5, 20), 0.5,
            List.of("beware"), List.of()),
        new BatchIndex.Row(SCRIPT, "", null, 0, "missing", "no such page: " + SCRIPT, ""),
        new BatchIndex.Row("lamp", "Lamp", 100.0, 8, "ok", "", "javascript:\"x\".html"),
        new BatchIndex.Row("fan", "Fan", 12.5, 2, "partial", "cut", "")), Results.SETTINGS, Results.PROVENANCE, index);
    seen = Browser.play(List.of(
        new Browser.Visit("mouse", DESKTOP, lamp),
        new Browser.Visit("keyboard", DESKTOP, Format.HTML.renderAll(Results.lamp())),
        new Browser.Visit("narrow", PHONE, lamp),
        new Browser.Visit("correcting", DESKTOP, Format.HTML.render(Results.oven())),
        new Browser.Visit("unticking", DESKTOP, Format.HTML.render(TANGLED)),
        new Browser.Visit("openedCycle", DESKTOP, Format.HTML.render(withOpenedCycle())),
        new Browser.Visit("large", DESKTOP, Format.HTML.render(LARGE)),
        new Browser.Visit("hostile", PHONE, Format.HTML.render(Results.saying(Results.HOSTILE))),
        new Browser.Visit("index", PHONE, index.toString())), folder);
    assertThat(seen).hasSize(9).allSatisfy(visit -> assertThat(visit.get("errors")).isEmpty());
  }

  @Test
  void showsTheFiguresAndWhatContributesMost() {
    assertThat(texts("/mouse/figures"))
        .containsExactly("Score", "38", "Interval", "38–38", "Coverage", "88%", "assembly", "4", "research", "0",
            "Nodes", "8");
    assertThat(texts("/mouse/bars")).containsExactly("Bulb", "Lamp", "Tungsten", "Switch");
  }

  @Test
  void opensOnTheNodesThatMatterAndSaysInWordsWhatEachNumberIs() {
    assertThat(texts("/mouse/atFirst")).containsExactly("Lamp, root, adds 10", "Bulb, part, adds 20, 1 hidden",
        "Tungsten, material, adds 5", "Switch, part, adds 3, 1 hidden", "Shade, part, excluded",
        "Soldering, assembly, adds 4");
    assertThat(seen.at("/mouse/rest").asText()).isEqualTo("2 hidden nodes, adding 0 in all.");
  }

  @Test
  void sizesNodesByKvAndColoursThemByRoleUnlessAtTheBaseline() {
    assertThat(texts("/mouse/radii")).map(Double::valueOf).isSorted().doesNotHaveDuplicates();
    List<String> colours = texts("/mouse/colours");
    assertThat(colours.get(0)).isEqualTo(colours.get(1));
    assertThat(colours.subList(1, 5)).doesNotHaveDuplicates();
  }

  @Test
  void aClickShowsTheEvidenceTheWorksAndTheRevisions() {
    assertThat(texts("/mouse/quotes")).containsExactly("A Lamp needs a Bulb.");
    assertThat(seen.at("/mouse/works").intValue()).isEqualTo(20);
    assertThat(texts("/mouse/links")).containsExactly(Results.url("Bulb?oldid=102"), Results.url("Lamp?oldid=101"));
  }

  @Test
  void untickingDropsABranchButNotANodeWithAnotherParent() {
    assertThat(seen.at("/mouse/unticked").asText()).isEqualTo("13");
    assertThat(texts("/mouse/barsUnticked")).containsExactly("Lamp", "Switch");
    assertThat(texts("/mouse/struckOut")).containsExactly("Bulb", "Tungsten");
    assertThat(seen.at("/mouse/reset").asText()).isEqualTo("38");
    assertThat(seen.at("/mouse/saveOffered").asText()).isEqualTo("false");
  }

  @Test
  void theSavedFileKeepsEarlierOverrides() {
    assertThat(seen.at("/mouse/saved").asText()).isEqualTo("""
        from,to,role,share,kind
        "Lamp","Switch","part",,
        "Bulb","Moth","none",,
        "Lamp","Bulb","none",,
        """);
  }

  @Test
  void aShareOrAKindMovesTheScoreAndReplacesItsEarlierOverride() {
    assertThat(texts("/correcting/scores")).containsExactly("65", "20", "10");
    assertThat(seen.at("/correcting/saved").asText()).isEqualTo("""
        from,to,role,share,kind
        "Oven","Door",,"0.45",
        ,"Computer",,,"natural"
        "Oven","Computer",,"0.1",
        """);
  }

  @Test
  void leavingAsksOnlyWhileCorrectionsAreUnsaved() {
    assertThat(texts("/correcting/asks")).as("at first, corrected, saved").containsExactly("false", "true", "false");
  }

  @Test
  void savesTheFigureThatTheLibraryDrawsButNotOnceItIsOutOfDate() {
    assertThat(seen.at("/correcting/figure").asText())
        .isEqualTo(TreeFigure.draw(Results.oven(), Figure.Width.COLUMN).svg());
    assertThat(seen.at("/correcting/figureOffered").asText()).isEqualTo("false");
  }

  @Test
  void thePageScoresAsTheGrowerDoesWithTheSavedFile() throws IOException {
    assertThat(seen.at("/unticking/first").asText()).isEqualTo(Numbers.brief(TANGLED.score()));
    JsonNode rounds = seen.at("/unticking/rounds");
    for (JsonNode round : rounds) {
      Path saved = Files.writeString(folder.resolve("overrides.csv"), round.get("saved").asText(), UTF_8);
      assertThat(round.get("score").asText()).as("with %s", round.get("saved").asText())
          .isEqualTo(Numbers.brief(growTangle(OverridesFile.read(saved)).score()));
    }
    assertThat(Set.copyOf(rounds.findValuesAsText("score"))).hasSizeGreaterThan(10);
    assertThat(String.join("", rounds.findValuesAsText("saved")))
        .contains("\"'=Sum", "\"Bolt, \"\"size\"\"", "\"none\"", "\"0.1\"", "\"natural\"");
  }

  @Test
  void aNodeKeepsItsPartsThoughItsShortestWayInWasDroppedToOpenACycle() {
    assertThat(seen.at("/openedCycle/score").asText()).isEqualTo(Numbers.brief(withOpenedCycle().score()));
  }

  @Test
  void zooms() {
    assertThat(seen.at("/mouse/zoom").doubleValue()).isCloseTo(1.25, within(0.001));
  }

  @Test
  void theKeyboardMovesFoldsUnticksAndOpensTheDetails() {
    assertThat(texts("/keyboard/steps")).containsExactly(
        "Bulb, 8 items, score 38",
        "Tungsten, 8 items, score 38",
        "Bulb, 8 items, score 38",
        "Bulb, 6 items, score 38",
        "Switch, 6 items, score 38",
        "Switch, 6 items, score 35",
        "Switch, 6 items, score 38",
        "details, 6 items, score 38",
        "Switch, 6 items, score 38",
        "Soldering, 6 items, score 38",
        "Lamp, 6 items, score 38");
    assertThat(seen.at("/keyboard/tabStops").intValue()).isOne();
  }

  @Test
  void fiveHundredNodesOpenFoldedCanBeSearchedAndStayLegibleWhenAllAreFitted() {
    assertThat(seen.at("/large/drawn").intValue()).isEqualTo(500);
    assertThat(seen.at("/large/atFirst/items").intValue()).isBetween(2, 40);
    assertThat(seen.at("/large/atFirst/scale").doubleValue()).isGreaterThan(0.7);
    assertThat(seen.at("/large/found/title").asText()).isEqualTo(LARGE.nodes().get(499).title());
    assertThat(seen.at("/large/found/inView").booleanValue()).isTrue();
    assertThat(seen.at("/large/overlaps").asText()).isEqualTo("0");
    assertThat(seen.at("/large/fitted/scale").doubleValue()).isGreaterThan(0.7);
    assertThat(seen.at("/large/fitted/inView").intValue()).isGreaterThan(60);
  }

  @Test
  void aPhoneShowsTheTreeAtFullSizeAndNoPageScrollsSideways() {
    assertThat(seen.at("/narrow/allInView").booleanValue()).isTrue();
    assertThat(seen.at("/narrow/scale").doubleValue()).isOne();
    assertThat(seen.findValuesAsText("overflows")).containsExactly("false", "false", "false");
  }

  @Test
  void hostileTextIsShownAndNeverRun() {
    List<String> titles = texts("/hostile/titles");
    assertThat(titles).containsExactlyInAnyOrderElementsOf(Results.HOSTILE);
    assertThat(texts("/hostile/cautions")).isEqualTo(Results.HOSTILE);
    for (int part = 1; part < Results.HOSTILE.size(); part++) {
      assertThat(texts("/hostile/details/" + (part - 1) + "/texts")).hasSize(3).containsOnly(titles.get(part));
    }
    assertThat(seen.at("/hostile/details").findValuesAsText("links")).containsOnly("0");
    assertThat(seen.at("/hostile/score").asInt()).isEqualTo(Results.HOSTILE.size());
    assertThat(seen.at("/hostile/tab").asText()).startsWith(Results.HOSTILE.get(0));
    assertThat(seen.at("/hostile/foreign").intValue()).as("the page's own four scripts").isEqualTo(4);
    assertThat(seen.at("/index/tab").asText()).isEqualTo("KBC scores");
  }

  @Test
  void theIndexSortsByNumberWithUnscoredRowsLast() {
    assertThat(texts("/index/highestFirst")).containsExactly("lamp", "fan", "pin", SCRIPT);
    assertThat(texts("/index/lowestFirst")).containsExactly("pin", "fan", "lamp", SCRIPT);
    assertThat(texts("/index/asListed")).containsExactly("pin", SCRIPT, "lamp", "fan");
    assertThat(texts("/index/filtered")).containsExactly(SCRIPT);
  }

  @Test
  void theIndexShowsEveryStatusReasonAndWarningOnAPhone() {
    assertThat(texts("/index/statusesAndReasonsInView"))
        .containsExactly("ok", "beware", "missing", "no such page: " + SCRIPT, "ok", "partial", "cut");
  }

  @Test
  void theIndexChartsScoresAndLinksToTreesOfAnyName() {
    assertThat(texts("/index/bars")).containsExactly("Lamp100 100%", "Fan12.5 12.5%", "Pin9beware 9%");
    assertThat(texts("/index/whiskers")).containsExactly("5% 15%");
    assertThat(texts("/index/links")).containsExactly("trees/Pin%20%231%3F.html", "javascript%3A%22x%22.html");
  }

  /** D was grown at depth 2, by a link from A that was then dropped. The only way left to it takes three steps. */
  private static Result withOpenedCycle() {
    Result tree =
        Results.linked("R 1", "R > A 1 0.1", "R > B 1 1", "B > C 1 1", "C > D 1 1", "D > A 1 1", "D > E 10 1");
    Map<String, Integer> depths = Map.of("R", 0, "A", 1, "B", 1, "C", 2, "D", 2, "E", 3);
    List<Node> nodes = tree.nodes().stream().map(node -> new Node(node.title(), depths.get(node.title()), node.kv(),
        node.weight(), node.kind(), node.status(), node.aspect(), "", 0, "", List.of())).toList();
    return new Result("R", true, new Settings(AnalysisSettings.DEFAULT, 3, true, false, 9, List.of(), Map.of(),
        List.of()), tree.provenance(), nodes, tree.edges(), List.of());
  }

  private static Result growTangle(OverridesFile.Overrides overrides) {
    return TANGLE.grow(new Settings(AnalysisSettings.DEFAULT, 3, true, true, 2000, List.of(), WEIGHTS,
        overrides.roles(), true, overrides.shares(), overrides.kinds()));
  }

  private static List<String> texts(String pointer) {
    return seen.at(pointer).valueStream().map(JsonNode::asText).toList();
  }
}
