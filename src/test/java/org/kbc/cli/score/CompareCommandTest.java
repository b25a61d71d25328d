package org.kbc.cli.score;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.cli.Invocation;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;

/** The model is kept out of these figures: overrides give the edges, and method paper drops every link unasked. */
class CompareCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir
  static Path folder;

  @Test
  void givesTheScoresThatScoreDoesAndFindsWhatIsShared() throws IOException {
    Invocation outcome = compare("paper clip", "Toaster", "--format", "json");

    JsonNode comparison = JSON.readTree(outcome.out());
    JsonNode toaster = JSON.readTree(run(new ScoreCommand(), "Toaster", "--format", "json").out());
    assertThat(comparison.get("entities").findValuesAsText("entity")).containsExactly("Paper clip", "Toaster");
    assertThat(comparison.at("/entities/1/score")).isEqualTo(toaster.get("score"));
    assertThat(comparison.get("common").findValuesAsText("title")).containsExactly("Wire");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void aTreeThatIsCutIsNamedAndGivesStatusThree() throws IOException {
    Invocation outcome = compare("Paper clip", "Toaster", "--max-nodes", "2");

    assertThat(outcome.out()).contains("Toaster: The tree is incomplete.", "illustrative")
        .doesNotContain("Paper clip: The tree is incomplete.");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void drawsTheScoresToAFileButWritesNoFormatThatItLacks() throws IOException {
    Path figure = folder.resolve("scores.svg");

    assertThat(compare("Paper clip", "Toaster", "-o", figure.toString()).out()).isEmpty();
    assertThat(figure).content(UTF_8).contains("<svg", ">Paper clip<", ">Toaster<");
    assertThat(compare("Paper clip", "Toaster", "-o", folder.resolve("scores.csv").toString()).refusal(2))
        .endsWith("use .txt, .json, .svg, .png");
  }

  @Test
  void refusesOneTitleAMissingOneAndAnEmptyList() throws IOException {
    assertThat(compare("Toaster").refusal(2)).contains("two titles or more");
    assertThat(compare("Toaster", "Bicycel").refusal(2)).contains("Bicycel");
    assertThat(compare("Toaster", "Bicycle", "--top", "0").refusal(2)).contains("--top");
  }

  @Test
  void setsOneThingsDatesSideBySide() throws IOException {
    String book = "<ref>{{cite book|last=Ash|title=Pegs|year=1990}}</ref>";
    MockApi api = new MockApi().edit("Peg", 2009, "A peg holds.").edit("Peg", 2019, "A peg holds." + book);
    try (MockWiki wiki = new MockWiki().api(api)) {
      String dates = "Peg --as-of 2010-01-01 --as-of 2020-01-01T12:00:00+02:00 --delay 0 --source " + wiki.url();
      Function<String, Invocation> run = line -> Invocation.of(Stream.concat(
          Stream.of(line.split(" ")), Stream.of("--cache", folder.resolve("dates").toString())).toArray(String[]::new));

      assertThat(run.apply("compare " + dates).out()).doesNotContain("as of")
          .containsPattern("Peg \\(2010-01-01\\) +Peg \\(2020-01-01T10:00:00Z\\)\nKBC score +0 +1\n");
      String json = run.apply("compare --format json " + dates).out();
      assertThat(new ObjectMapper().readTree(json).findValuesAsText("asOf"))
          .containsExactly("2010-01-01T00:00:00Z", "2020-01-01T10:00:00Z", "");
      assertThat(run.apply("score " + dates).refusal(2)).contains("only compare");
      assertThat(run.apply("score Peg --as-of 01/02/2015 --source " + wiki.url()).refusal(2)).contains("2015-01-31");
    }
  }

  private static Invocation compare(String... args) throws IOException {
    return run(new CompareCommand(), args);
  }

  private static Invocation run(Object command, String... args) throws IOException {
    Path overrides = Files.writeString(folder.resolve("edges.csv"),
        "from,to,role\nPaper clip,Wire,part\nToaster,Wire,part\nToaster,Steel,material\n");
    Stream<String> settings = Stream.of("--source", "sample", "--cache", folder.resolve("cache").toString(),
        "--method", "paper", "--min-frequency", "1000", "--overrides", overrides.toString());
    return Invocation.ofCommand(command, Stream.concat(Stream.of(args), settings).toArray(String[]::new));
  }
}
