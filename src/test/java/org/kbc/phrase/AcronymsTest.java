package org.kbc.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcronymsTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      It has a central processing unit (CPU) inside.   | CPU | central processing unit
      Some light-emitting diodes (LEDs) glow.          | LED | light-emitting diodes
      Pipes are of polyvinyl chloride (PVC, or vinyl). | PVC | polyvinyl chloride
      It used transistor–transistor logic (TTL).       | TTL | transistor–transistor logic
      Mind the angle of attack (AoA).                  | AoA | angle of attack
      Keep a bill of materials (BM).                   | BM  | bill of materials
      It has RAM (random-access memory).               | RAM | random-access memory
      """)
  void findsADefinition(String sentence, String acronym, String longForm) {
    assertThat(acronyms(sentence)).containsExactly(Map.entry(acronym, longForm));
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "It was made in Ohio (USA).", "The frame (Fig. 2) is steel.", "A CPU (which is hot) sits there.", "(AC) hums.",
      "Take Z 'L (ZL)."})
  void bracketsAloneDefineNothing(String sentence) {
    assertThat(acronyms(sentence)).isEmpty();
  }

  private static Map<String, String> acronyms(String sentence) {
    return Acronyms.definedIn(Prose.of(Markup.article("Thing", sentence)));
  }
}
