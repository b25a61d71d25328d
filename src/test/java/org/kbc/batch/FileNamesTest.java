package org.kbc.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  private static final List<String> AWKWARD = List.of("RAM", "Ram", "ram", "AC/DC", "AC DC", "Ac dc", "Ac_dc", "C",
      "C++", "CON", "Con", "Nul", "Com1", "Aux.txt", "..", "../Up", "-rf", "Why?", "Why", "Inc.", "Café", "Cafe",
      "時計", "時間", "A" + "a".repeat(254), "A" + "a".repeat(253) + "b", "a:b\\c*\"");

  @Test
  void aPlainTitleKeepsItsName() {
    assertThat(FileNames.of("Random-access memory")).isEqualTo("Random-access_memory");
  }

  @Test
  void anotherKeepsItsWords() {
    assertThat(FileNames.of("Möbius strip (AC/DC)")).matches("Mobius_strip_AC_DC~[0-9a-f]{16}");
  }

  @Test
  void noTwoTitlesShareANameInAnyCase() {
    assertThat(AWKWARD.stream().map(title -> FileNames.of(title).toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
  }

  @Test
  void everyNameIsShortAndSafeOnWindows() {
    assertThat(AWKWARD.stream().map(FileNames::of)).allSatisfy(name ->
        assertThat(name).matches("[A-Za-z0-9][\\w~-]{0,79}").doesNotMatch("(?i)con|nul|aux|com1"));
  }
}
