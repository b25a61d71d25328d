package org.kbc.cli.score;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.cli.Invocation;
import org.kbc.cli.KbcCommand;
import org.kbc.cli.Main;

/** The commands over the real model. Overrides shape the trees, so nothing here depends on its judgement. */
class ScoreCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir
  static Path cache;
  @TempDir
  Path folder;

  private static Invocation kbc(String... args) {
    return Invocation.onSample(cache, args);
  }

  private String overrides() throws IOException {
    return Files.writeString(folder.resolve("edges.csv"), "from,to,role\nPaper clip,Wire,part\nPaper clip,Tin,part\n")
        .toString();
  }

  @Test
  void controlsReachTheResultAndIdleOnesAreWarnedOfOnStderr() throws IOException {
    Invocation run = kbc("score", "paper", "clip", "--depth", "1", "--format", "JSON", "--overrides", overrides(),
        "--weight", "paper_clip=0.5", "--exclude", "wire", "--exclude", "E=mc2", "--no-baseline", "--aspects", "all");

    JsonNode result = JSON.readTree(run.out());
    assertThat(result.get("entity").asText()).isEqualTo("Paper clip");
    assertThat(result.at("/nodes/0/weight").asDouble()).isEqualTo(0.5);
    assertThat(result.get("nodes").findValuesAsText("status")).contains("excluded", "missing");
    assertThat(run.err()).contains("kbc: warning: the exclusion of E=mc2 matches nothing in the tree");
    assertThat(run.status()).isZero();
  }

  @Test
  void aTreeThatIsCutIsPrintedWithStatusThree() throws IOException {
    Invocation run = kbc("score", "Paper clip", "--max-nodes", "2", "--depth", "1", "--overrides", overrides());

    assertThat(run.out()).contains("Paper clip", "illustrative");
    assertThat(run.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"tree.json,json", "tree.CSV,csv", "tree.gv,dot", "tree.graphml,graphml", "tree.html,html",
      "tree.svg,svg", "tree,text", "tree.v2,text"})
  void theOutputFilesExtensionChoosesTheFormat(String name, String format) {
    Path file = folder.resolve(name);

    Invocation run = kbc("score", "Paper clip", "--depth", "0", "-o", file.toString());

    assertThat(run.out()).isEmpty();
    assertThat(file).content(UTF_8).isEqualTo(kbc("score", "Paper clip", "--depth", "0", "--format", format).out());
  }

  @Test
  void aPngGoesToAFileOrAPipeAtTheWidthAskedFor() throws IOException {
    Path file = folder.resolve("tree.png");
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();

    kbc("score", "Paper clip", "--depth", "0", "--width", "column", "-o", file.toString());
    Main.run(new KbcCommand(), pipe, OutputStream.nullOutputStream(), "score", "Paper clip", "--depth", "0",
        "--width", "column", "--format", "png", "--source", "sample", "--cache", cache.toString());

    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(1004);
    assertThat(file).hasBinaryContent(pipe.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "xlsx", "JPG", "json.gz"})
  void aFormatThatCannotBeWrittenIsRefusedBeforeAnyPageIsRead(String extension) {
    Path file = folder.resolve("tree." + extension);

    assertThat(kbc("score", "Toastr", "-o", file.toString()).refusal(2)).contains(file.toString(), ".svg, .png");
    assertThat(file).doesNotExist();
  }

  @Test
  void allListsTheNodesThatAreOtherwiseSummed() {
    // A weight of 0 leaves every part with nothing to add.
    String usual = kbc("score", "Bicycle", "--depth", "1", "--weight", "Bicycle=0").out();
    String all = kbc("score", "Bicycle", "--depth", "1", "--weight", "Bicycle=0", "--all").out();

    assertThat(usual).doesNotContain("├─").contains(" more: ", "--all");
    assertThat(all).contains("├─").doesNotContain(" more: ");
  }

  @Test
  void aMissingOrAmbiguousRootLeavesTheOutputFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("tree.json"), "earlier");

    assertThat(kbc("score", "Toastr", "-o", file.toString()).refusal(2)).contains("you may mean \"Toaster\"");
    assertThat(kbc("score", "Spring", "-o", file.toString()).refusal(2)).contains("\"Spring (device)\"");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void anAtSignStartsATitleAndNotAFileOfArguments() {
    assertThat(kbc("score", "@pom.xml").refusal(2)).contains("no page \"@pom.xml\"");
  }

  @Test
  void explainPrintsALineForEachTitleAndGoesOnAfterABadOne() throws IOException {
    Invocation run = kbc("explain", "paper clip", "Toastr", "Wire", "--format", "json");

    assertThat(JSON.readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll())
        .extracting(line -> line.get("title").asText()).containsExactly("Paper clip", "Wire");
    assertThat(run.out()).hasLineCount(2);
    assertThat(run.err()).hasLineCount(1).contains("Toastr");
    assertThat(run.status()).isEqualTo(3);
    assertThat(kbc("explain", "Toastr").refusal(2)).contains("Toaster");
  }

  @Test
  void explainTakesGeneralWordFrequenciesFromAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("words.csv"), "word,count\nthe,1000000\n");

    Invocation run = kbc("explain", "Bicycle", "--method", "paper", "--word-frequencies", file.toString());

    assertThat(run.status()).isZero();
    assertThat(run.out()).isNotEqualTo(kbc("explain", "Bicycle", "--method", "paper").out());
  }
}
