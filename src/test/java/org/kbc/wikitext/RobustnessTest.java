package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.KbcException;

/** Any text at all is parsed without loss, in linear time and on a bounded stack. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RobustnessTest {
  private static Article read(String text) {
    return WikitextReader.read(Title.of("Page"), 0, "", text);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void randomMarkupRoundTripsAndReads(long seed) {
    Random random = new Random(seed);
    for (int round = 0; round < 4_000; round++) {
      // A small alphabet makes openers meet their closers.
      List<String> alphabet = random.ints(2 + random.nextInt(20), 0, WikitextFuzzer.TOKENS.size())
          .mapToObj(WikitextFuzzer.TOKENS::get).collect(Collectors.toList());
      alphabet.addAll(List.of("}}", "]]", "|", "a"));
      String text = random.ints(random.nextInt(60), 0, alphabet.size())
          .mapToObj(alphabet::get).collect(Collectors.joining());
      assertThatCode(() -> WikitextFuzzer.check(text)).as(text).doesNotThrowAnyException();
    }
  }

  @Test
  void replacingAnyNodeByItselfChangesNothing() {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      String text = random.ints(40, 0, WikitextFuzzer.TOKENS.size())
          .mapToObj(WikitextFuzzer.TOKENS::get).collect(Collectors.joining());
      Wikitext tree = Wikitext.parse(text);
      tree.findAll(Node.class).forEach(node -> assertThat(tree.replace(node, node.toString())).hasToString(text));
    }
  }

  /** Work that grew with the square of these lengths would take far longer than the time allowed. */
  @ParameterizedTest
  @ValueSource(strings = {"{{a|", "[[a|", "{", "[", "]", "}}", "<!--", "<ref>", "<ref ", "<b>", "</b>", "<b></i>",
      "[http://a ", "http://", "''a'''", "&a", "__a", "\n{|", "\n|}", "\n=", "=", "\n:", "<!---->", "{{a|[[", "({{x}}"})
  void longRunsOfBrokenMarkupFinishPromptly(String piece) {
    assertThatCode(() -> WikitextFuzzer.check(piece.repeat(300_000 / piece.length()))).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '~', textBlock = """
      {{a|~}}
      [[a|~]]
      {{{a|~}}}
      <b>~</b>
      '\n{|\n|'~'\n|}'
      """)
  void deepNestingIsKeptAsTextByTheParserAndRefusedByTheReader(String opener, String closer) {
    String text = opener.repeat(20_000) + "{{x}}" + closer.repeat(20_000);
    assertThat(Rebuilder.rebuild(Wikitext.parse(text))).isEqualTo(text);
    assertThatThrownBy(() -> read(text)).isInstanceOf(KbcException.class).hasMessageContaining("limit of 100 levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert|", "val|", "frac|", "coord|", "as of|", "birth date|", "oldstyledate|", "uss|",
      "ill|", "sclass|", "slink|", "nihongo|", "lang-de|", "ipa|", "sic|", "angbr| ", "cite book|title=",
      "cite book|last=", "cite book|ref={{harvid|", "cite patent|title=", "harvnb|", "sfnm|", "efn|", "quote|", "#if:",
      "formatnum:", "multiple image|image1=a.png|caption1=", "infobox|image=a.png|caption="})
  void nestedTemplatesAreNotRenderedExponentiallyOften(String opener) {
    String closer = opener.contains("{{") ? "}}}}" : "}}";
    assertThatCode(() -> read(("{{" + opener).repeat(45) + "1" + closer.repeat(45))).doesNotThrowAnyException();
  }

  @Test
  void aPageWhoseTreeWouldFillTheHeapIsRefused() {
    assertThatThrownBy(() -> read("{{a" + "|".repeat(2 * Wikitext.MAX_SIGNS) + "}}"))
        .isInstanceOf(KbcException.class).hasMessageContaining("signs of markup");
  }

  @Test
  void anOverlongPageIsRefused() {
    assertThatThrownBy(() -> read("a".repeat(Wikitext.MAX_LENGTH + 1)))
        .isInstanceOf(KbcException.class).hasMessageContaining("the limit is " + Wikitext.MAX_LENGTH);
  }
}
