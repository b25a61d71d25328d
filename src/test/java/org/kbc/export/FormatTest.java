package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  @ParameterizedTest
  @EnumSource
  void carriesWhatItTakesToRepeatTheResult(Format format) {
    assertThat(format.renderAll(Results.lamp()))
        .contains("shelf", "abc123", "onnx", "1.2.3", "essential", "2000", "Moth")
        .contains("101", "102", "103", "104", "3000000000", "106");
  }

  @ParameterizedTest
  @EnumSource
  void givesTheLicenceExactlyWhereItQuotesSentences(Format format) {
    String document = format.render(Results.lamp());
    assertThat(document.contains("CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/"))
        .isEqualTo(document.contains("A Lamp needs a Bulb."))
        .isEqualTo(format != Format.TEXT);
  }

  @ParameterizedTest
  @EnumSource
  void saysThatTheSampleIsIllustrativeAndNothingElseIs(Format format) {
    String note = "text and references are illustrative";
    assertThat(format.render(Results.with(Results.lamp(), Results.SAMPLE, true))).contains(note);
    assertThat(format.render(Results.lamp())).doesNotContain(note);
  }

  @ParameterizedTest
  @EnumSource
  void passesWarningsOn(Format format) {
    assertThat(format.render(Results.with(Results.lamp(), Results.PROVENANCE, false, "Cut at 8 nodes")))
        .contains("Cut at 8 nodes");
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameBytesInAnotherLocale(Format format) throws IOException {
    String expected = format.render(Results.lamp());
    Locale usual = Locale.getDefault();
    for (String language : List.of("tr-TR", "ar-EG")) {
      StringWriter out = new StringWriter();
      Locale.setDefault(Locale.forLanguageTag(language));
      try {
        format.write(Results.lamp(), out);
      } finally {
        Locale.setDefault(usual);
      }
      assertThat(out).hasToString(expected);
    }
  }

  @ParameterizedTest
  @EnumSource
  void holdsNothingThatATerminalWouldObey(Format format) {
    String document = format.render(Results.saying(List.of(Results.CONTROLS, "lone \ud800" + Results.CONTROLS)));
    assertThat(document).doesNotContain("\u001b", "\u009b", "\u0007", "\u0000", "\r", "\nb\ufffd", "\u202e", "\ud800");
  }
}
