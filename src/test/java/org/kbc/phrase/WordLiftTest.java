package org.kbc.phrase;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.common.BadInputException;

class WordLiftTest {
  private static final WordCounts PAGE = new WordCounts(Map.of("wheel", 4, "time", 8, "sprocket", 3), 100);

  @TempDir
  Path folder;

  @Test
  void countsUnlinkedNounsAndAdjectivesSeenThreeTimes() {
    Article article = Markup.article("Mill",
        "Mills have heavy stones and a [[wheel]]. The mill is heavy, and its wheel quickly turns a stone.",
        "A heavy stone quickly wears wheels. A mill quickly grinds grain, and grain is in the sack.");

    assertThat(WordCounts.of(Prose.of(article))).isEqualTo(new WordCounts(Map.of("heavy", 3, "stone", 3), 35));
  }

  @Test
  void participlesAreNotCounted() {
    Article article = Markup.article("Mill", "The winding described. ".repeat(3));

    assertThat(WordCounts.of(Prose.of(article)).counts()).containsOnlyKeys("winding");
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "word,count\nthe,7900\ntime,2000\nwheel,100\n",
      "the,7900\nTime,1500\ntimes,500\nwheel,100",
      "General English, 2020\n\nWord;Frequency\r\nthe;7.900\r\n;\r\ntime;2 000\r\nwheel;100,0\r\nTotal;10.000\r\n",
      "rank\tword\tcount\n1\tthe\t7.9E+03\n2\ttime\t2,000\n3\twheel\t100\n",
      "# counted in 2020\n\"the\",\"7,900\"\n time , 2000 \nwheel,100\n",
      "   7900 the\n   2000 time\n    100 wheel\n"})
  void liftIsFrequencyInThePageOverFrequencyInTheFile(String table) throws IOException {
    for (Path file : List.of(
        Files.writeString(folder.resolve("8.csv"), table, UTF_8),
        Files.writeString(folder.resolve("16.csv"), table, UTF_16))) {
      assertThat(WordLift.fromFile(file).rank(PAGE)).containsExactly(
          new WordLift.Word("sprocket", 3, 300), new WordLift.Word("wheel", 4, 4), new WordLift.Word("time", 8, 0.4));
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      the,10/wheel,many | line 2: "many" is not a count
      the,10/wheel      | line 2: the count is missing
      the,10/wheel,-3   | line 2: "-3" is not a count
      the,0.25          | line 1: "0.25" is not a count
      the,7,900         | line 1: is the count 7 or 7900?
      wheel/spoke       | holds no word counts
      the,10/"wheel,3   | as a table
      """)
  void aFileThatCannotBeTrustedIsRefusedWithTheCause(String table, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("words.csv"), table.replace('/', '\n'), UTF_8);

    assertThatThrownBy(() -> WordLift.fromFile(file))
        .isInstanceOf(BadInputException.class).hasMessageContaining("words.csv").hasMessageContaining(message);
  }

  @Test
  void onePageAloneStillRanksRareWordsFirst() {
    assertThat(WordLift.fromPages(List.of(PAGE)).rank(PAGE))
        .extracting(WordLift.Word::text).containsExactly("sprocket", "wheel", "time");
  }

  @Test
  void aWordThatFillsTheOtherPagesAtHandSinks() {
    WordCounts other = new WordCounts(Map.of("sprocket", 500), 5000);

    assertThat(WordLift.fromPages(List.of(PAGE, other)).rank(PAGE))
        .extracting(WordLift.Word::text).containsExactly("wheel", "time", "sprocket");
  }
}
