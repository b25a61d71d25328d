package org.kbc.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;

class SentencesTest {
  @ParameterizedTest
  @ValueSource(strings = {
      "Mills grind.|Wheels turn.",
      "Does it turn?|It does!|Then it stops.",
      "It weighs 3.5 kg.|20 were built.",
      "Dr. Orl met Prof. Ash on Mt. Tern.|They left.",
      "It was built by J. R. A. Orl in 1900.|He sold it.",
      "Metals, e.g. Inconel, resist heat.|Wood does not.",
      "The U.S. Navy bought ten.|None survive.",
      "It was sold in the U.S.|The rest went abroad.",
      "Orl & Co. Ltd. made bolts, nuts, etc.|They closed in 1950.",
      "See Fig. 3 and No. 12 on p. 40.|The answer is no.|Nobody asked.",
      "It dates from c. 1850.|It melts at 20 °C.|Water does not.",
      "It holds vitamin C.|This is rare.",
      "He said \"Stop.\"|\"Why?\" she asked.|(Nobody knew.)|It ran on.",
      "Acid is sour.|pH measures that.",
      "It is at example.org.|Visitors are few.",
      "E. coli grows fast.|Orl Inc. (1901) bred it.",
      "It turned ... and turned.|Ångström units are small."})
  void splitsAtTheBarsAndNowhereElse(String example) {
    assertThat(texts(example.replace('|', ' '))).containsExactly(example.split("\\|"));
  }

  @Test
  void neverSplitsInsideALink() {
    assertThat(texts("It ran in [[Stop! Look. Listen]] for years. It closed."))
        .containsExactly("It ran in Stop! Look. Listen for years.", "It closed.");
  }

  @Test
  void linkOffsetsPointIntoTheirOwnSentence() {
    List<Sentence> sentences = Sentences.split(Markup.block("A [[mill]] grinds [[rye|rye.]] [[Flax#Use|Flax]] grows."));

    assertThat(sentences.get(0).links())
        .containsExactly(new Link(Title.of("Mill"), "", 2, 6), new Link(Title.of("Rye"), "", 14, 18));
    assertThat(sentences.get(1).links()).containsExactly(new Link(Title.of("Flax"), "Use", 0, 4));
  }

  @Test
  void aGapFlagsOnlyItsOwnSentence() {
    Block block = new Block(Block.Type.PARAGRAPH, "One. It is long. Three.", List.of(), List.of(11));

    assertThat(Sentences.split(block)).extracting(Sentence::hasGap).containsExactly(false, true, false);
  }

  @Test
  void anEmptyBlockHasNoSentences() {
    assertThat(texts("")).isEmpty();
  }

  @Test
  void anOverlongSentenceIsCutAtSpacesOutsideLinks() {
    Block block = Markup.block("[[a long ball bearing]] and ".repeat(999) + "more");

    List<Sentence> sentences = Sentences.split(block);

    assertThat(sentences).allMatch(sentence -> sentence.text().length() <= Sentences.MAX_LENGTH);
    assertThat(sentences.stream().map(Sentence::text).collect(Collectors.joining(" "))).isEqualTo(block.text());
    assertThat(sentences.stream().flatMap(s -> s.links().stream().map(l -> s.text().substring(l.start(), l.end()))))
        .hasSize(999).containsOnly("a long ball bearing");
  }

  @Test
  void textWithoutSpacesIsCutBetweenCharacters() {
    List<String> texts = texts("x" + "🚲".repeat(1500));

    assertThat(texts).containsExactly("x" + "🚲".repeat(999), "🚲".repeat(501));
  }

  private static List<String> texts(String markup) {
    return Sentences.split(Markup.block(markup)).stream().map(Sentence::text).toList();
  }
}
