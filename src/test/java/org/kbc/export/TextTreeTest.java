package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextTreeTest {
  @Test
  void drawsTheTreeAboveItsSummary() {
    assertThat(Format.TEXT.render(Results.lamp())).isEqualTo("""
                        role      KV  weight  adds    revision
        Lamp                      10       1    10         101
        ├─ Bulb         part      20       1    20         102
        │  ├─ Tungsten  material  10     0.5     5  3000000000  one of 2 alternatives
        │  └─ Copper    material   7       0     0         106  baseline: natural
        ├─ Switch       part       6     0.5     3         103  overridden
        │  ├─ Copper    material                                see under Bulb
        │  └─ Rocker    part       -       -     -              missing
        ├─ Shade        part       -       -     -              excluded
        └─ Soldering    assembly   4       1   (4)         104

        KBC score of Lamp: 38

        Assembly  4, beside the score
        Research  0, beside the score
        Nodes     8: 5 counted, 1 at the baseline, 1 excluded, 1 missing from the source
        Source    shelf
        Settings  method essential; min-confidence 0.5; depth 2; baseline; max-nodes 2000; aspects all; \
        exclude Shade; weight Switch=0.5; override Lamp > Switch=part; override Bulb > Moth=none
        Model     abc123 on onnx, KBC 1.2.3
        """);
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
        .contains("├─ Axle  part   3", "├─ Le\u0301ve  part   4", "└─ 車輪  part   2");
  }

  @Test
  void marksAnIncompleteScoreWhereItIsRead() {
    assertThat(Format.TEXT.render(Results.with(Results.lamp(), Results.PROVENANCE, false)))
        .contains("KBC score of Lamp: 38 (incomplete)\n");
  }

  @Test
  void showsControlCharactersWithoutObeyingThemAndLeavesOtherTextAlone() {
    assertThat(Format.TEXT.render(Results.saying(List.of(Results.CONTROLS)))).contains(Results.CONTROLS_MADE_INERT);
    assertThat(Format.TEXT.render(Results.saying(Results.HOSTILE))).contains(Results.HOSTILE);
  }
}
