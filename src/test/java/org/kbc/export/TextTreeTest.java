package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.tree.Result;

class TextTreeTest {
  @Test
  void showsWhatAddsOrWasTouchedAndSumsTheRest() {
    assertThat(TextTree.render(Results.lamp(), 80, "ask for all")).isEqualTo("""
                                   role      KV  weight  adds  branch
        Lamp                                 10       1    10      38
        ├─ Bulb                    part      20       1    20      25
        │  └─ Tungsten             material  10     0.5     5
        ├─ Switch                  part       6     0.5     3          overridden
        ├─ Shade                   part       -       -     -          excluded
        ├─ Soldering               assembly   4       1   (4)
        └─ 2 more: Copper, Rocker                           0

        KV is the knowledge value: how many works an article cites.

        KBC score of Lamp: 38

        Interval  38 to 38, from the 10th to the 90th percentile
        Coverage  88% of the tree's weight has a page that was read
        Assembly  4, beside the score
        Research  0, beside the score
        Nodes     8: 5 counted, 1 at the baseline, 1 excluded,
                  1 missing from the source; ask for all
        Source    shelf
        Settings  method essential; min-confidence 0.5; depth 2; baseline;
                  max-nodes 2000; aspects all; exclude Shade; weight Switch=0.5;
                  override Lamp > Switch=part; override Bulb > Moth=none
        Model     abc123 on onnx, KBC 1.2.3
        """);
  }

  @Test
  void showsEveryNodeEdgeAndRevisionWhenAsked() {
    assertThat(Format.TEXT.renderAll(Results.lamp())).startsWith("""
                        role      KV  weight  adds  branch    revision
        Lamp                      10       1    10      38         101
        ├─ Bulb         part      20       1    20      25         102
        │  ├─ Tungsten  material  10     0.5     5          3000000000  share 0.5
        │  └─ Copper    material   7       0     0                 106  baseline: natural
        ├─ Switch       part       6     0.5     3                 103  overridden
        │  ├─ Rocker    part       -       -     -                      missing
        │  └─ Copper    material                                        see under Bulb
        ├─ Shade        part       -       -     -                      excluded
        └─ Soldering    assembly   4       1   (4)                 104
        """);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 60, 72, 80, 200})
  void keepsWithinSixtyLinesAndTheWidthWhateverThereIsToSay(int columns) {
    String[] warnings = Collections.nCopies(30, "a long warning ".repeat(30)).toArray(String[]::new);
    Result wordy = Results.flat("Cart", Map.of("車".repeat(90), 2, "Long name ".repeat(20), 3));
    Result large = Results.large();
    for (Result result : List.of(large, Results.with(large, Results.SAMPLE, false, warnings), wordy)) {
      assertThat(TextTree.render(result, columns, "ask for all").lines()).hasSizeLessThanOrEqualTo(60)
          .allMatch(line -> TerminalText.width(line) <= columns || line.startsWith("KBC score of "));
    }
  }

  @Test
  void theLinesAddUpToTheScoreAndLeaveOutOnlyTheLightest() {
    Result pile = Results.flat("Pile",
        IntStream.rangeClosed(1, 100).boxed().collect(Collectors.toMap(kv -> "Part " + kv, kv -> kv)));
    List<String> rows = Format.TEXT.render(pile).lines().filter(line -> line.matches("[├└].*")).toList();
    List<Integer> adds = rows.stream().map(row -> Integer.valueOf(row.replaceAll(".* ", ""))).toList();

    assertThat(adds).hasSizeGreaterThan(40).startsWith(100, 99, 98);
    assertThat(1 + adds.stream().mapToDouble(value -> value).sum()).isEqualTo(pile.score());
    assertThat(rows).last().asString().startsWith("└─ " + (101 - rows.size()) + " more: ");
  }

  @Test
  void givesTheIntervalAndTheCoverage() {
    assertThat(Format.TEXT.render(Results.oven())).contains("Interval  20 to 164.41,", "Coverage  77% ");
  }

  @Test
  void leavesOutColumnsThatWouldBeEmpty() {
    assertThat(Format.TEXT.render(Results.flat("Pin", Map.of()))).startsWith("""
             KV  weight  adds
        Pin   1       1     1
        """);
  }

  @Test
  void alignsWideCharactersByTheRoomTheyTake() {
    assertThat(Format.TEXT.render(Results.flat("Cart", Map.of("車輪", 2, "Axle", 3, "Le\u0301ve", 4))))
        .contains("├─ Le\u0301ve  part   4", "├─ Axle  part   3", "└─ 車輪  part   2");
  }

  @Test
  void marksAnIncompleteScoreWhereItIsRead() {
    assertThat(Format.TEXT.render(Results.with(Results.lamp(), Results.PROVENANCE, false)))
        .contains("KBC score of Lamp: 38 (incomplete)\n");
  }

  @Test
  void showsControlCharactersWithoutObeyingThemAndLeavesOtherTextAlone() {
    assertThat(Format.TEXT.render(Results.saying(List.of(Results.CONTROLS)))).contains(Results.CONTROLS_MADE_INERT);
    assertThat(Format.TEXT.renderAll(Results.saying(Results.HOSTILE))).contains(Results.HOSTILE);
  }
}
