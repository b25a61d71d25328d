package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

class ExplainWriterTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Analysis LAMP = new Analysis(Title.of("Lamp"), 101, Results.url("Lamp"), Kind.INDUSTRIAL,
      List.of(new Work(Work.Type.BOOK, "On Lamps"), new Work(Work.Type.PATENT, "US 1")), true,
      List.of(
          new Verdict(Title.of("Moth"), "", List.of("moths", "moth"), 9, null, 0.1, "no role",
              List.of(new Evidence("Moths circle it.", "none")), 0),
          new Verdict(Title.of("Light bulb"), "", List.of("bulb"), 4, Role.PART, 0.9, "sure enough",
              List.of(new Evidence("It holds a bulb.", "part")), 0, Role.PART, new ShareEstimate(0.7, 0.2, 0, 0.1,
                  List.of(new ShareEstimate.Influence("it is called optional", -0.125))))),
      new Vocabulary(Map.of("LED", "light-emitting diode"), Map.of("room", 5, "wick", 3), 100),
      new KindEstimate(0.75, 0.25, 0, 0));

  @TempDir
  Path folder;

  @Test
  void textSaysWhyEachLinkWasAcceptedOrRejected() throws IOException {
    assertThat(writer().text(LAMP)).startsWith("""
        Lamp: industrial (confidence 0.75), knowledge value (KV) 2, revision 101
        https://wiki.example/wiki/Lamp

        1 component accepted  role  confidence  mentions  share  always  often  rarely  never
          Light bulb          part        0.90         4   0.80     70%    20%      0%    10%

        Why they were accepted
          Light bulb: sure enough
              share lowered by 0.13: it is called optional
              [part] It holds a bulb.

        1 link rejected  confidence  mentions  why
          Moth                 0.10         9  no role
              [none] Moths circle it.

        2 works behind the KV
          book    On Lamps
          patent  US 1

        Top anchors  mentions  target
          moths             9  Moth
          bulb              4  Light bulb

        Acronyms
          LED     light-emitting diode

        Unlinked words  count  lift
          wick              3  30.0
          room              5   0.5

        Source    shelf
        """).contains("abc123", "method essential", "CC BY-SA 4.0");
  }

  @Test
  void jsonIsOneLineWithLinksInPageOrder() throws IOException {
    String line = writer().json(LAMP);
    assertThat(line).endsWith("}\n").hasLineCount(1);
    JsonNode json = MAPPER.readTree(line);
    assertThat(json.get("kv").intValue()).isEqualTo(2);
    assertThat(json.get("works")).hasToString("{\"book\":1,\"article\":0,\"patent\":1,\"other\":0}");
    assertThat(json.at("/citedWorks/1/text").asText()).isEqualTo("US 1");
    assertThat(json.at("/links/0")).isEqualTo(MAPPER.readTree("""
        {"target": "Moth", "fragment": "", "phrases": ["moths", "moth"], "frequency": 9, "role": null,
         "confidence": 0.1, "reason": "no role", "alternatives": 0,
         "share": 0, "shareProbabilities": null, "shareInfluences": [],
         "evidence": [{"sentence": "Moths circle it.", "relation": "none"}]}"""));
    assertThat(json.get("kindConfidence").doubleValue()).isEqualTo(0.75);
    assertThat(json.at("/links/1").toString()).contains("""
        "share":0.8,"shareProbabilities":{"always":0.7,"often":0.2,"rarely":0,"never":0.1},\
        "shareInfluences":[{"evidence":"it is called optional","change":-0.125}]""");
    assertThat(json.at("/lift/0")).hasToString("{\"word\":\"wick\",\"count\":3,\"lift\":30}");
    assertThat(json.at("/acronyms/LED").asText()).isEqualTo("light-emitting diode");
  }

  @Test
  void withoutAFileLiftStillPutsTheRareWordFirst() throws IOException {
    String line = ExplainWriter.withFrequenciesOf(List.of(LAMP), AnalysisSettings.DEFAULT, Results.SAMPLE).json(LAMP);
    assertThat(MAPPER.readTree(line).get("lift").findValuesAsText("word")).containsExactly("wick", "room");
  }

  @Test
  void textHasALiftTableOnlyWhereThereIsSomethingToCompareWith() {
    Analysis other = new Analysis(Title.of("Orl"), 0, "", Kind.NATURAL, List.of(), true, List.of(), Vocabulary.EMPTY);

    assertThat(ExplainWriter.withFrequenciesOf(List.of(LAMP), AnalysisSettings.DEFAULT, Results.SAMPLE).text(LAMP))
        .doesNotContain("lift");
    assertThat(ExplainWriter.withFrequenciesOf(List.of(LAMP, other), AnalysisSettings.DEFAULT, Results.SAMPLE)
        .text(LAMP)).contains("lift");
  }

  @Test
  void briefTextCountsTheRejectedLinksThatAreNoNearMisses() throws IOException {
    Analysis swarm = LAMP.withLinks(IntStream.range(0, 13)
        .mapToObj(n -> new Verdict(Title.of("Moth " + n), "", List.of(), 1, null, n / 100.0, "shy", List.of(), 0))
        .toList());

    assertThat(writer().briefText(swarm, "ask for all")).contains("shy\n  and 3 more; ask for all\n")
        .containsPattern("Moth 3 .*shy").doesNotContainPattern("Moth 2 .*shy");
    assertThat(writer().text(swarm)).containsPattern("Moth 0 .*shy");
  }

  @Test
  void withoutAnEstimateAlternativesDivideTheShareAndComeAfterWholeParts() throws IOException {
    Analysis torch = LAMP.withLinks(List.of(
        new Verdict(Title.of("Cell"), "", List.of(), 1, Role.PART, 0.9, "", List.of(), 1),
        new Verdict(Title.of("Dynamo"), "", List.of(), 1, Role.PART, 0.8, "", List.of(), 1),
        new Verdict(Title.of("Lens"), "", List.of(), 1, Role.PART, 0.7, "", List.of(), 0),
        new Verdict(Title.of("Press"), "", List.of(), 1, Role.ASSEMBLY, 1, "", List.of(), 0)));

    assertThat(MAPPER.readTree(writer().json(torch)).findValuesAsText("share")).containsExactly("0.5", "0.5", "1", "0");
    assertThat(writer().text(torch)).containsSubsequence("Lens", "Cell", "Dynamo", "beside the score", "Press");
  }

  @Test
  void anArticleWithNothingButControlCharactersIsExplainedInertly() throws IOException {
    Analysis bare = new Analysis(Title.of("Orl"), 0, "", Kind.NATURAL,
        List.of(new Work(Work.Type.OTHER, Results.CONTROLS)), true, List.of(), Vocabulary.EMPTY);
    assertThat(writer().text(bare)).contains("(KV) 1\n\n0 components accepted\n\n0 links rejected\n")
        .contains(Results.CONTROLS_MADE_INERT).doesNotContain("Acronyms", "Top anchors");
  }

  private ExplainWriter writer() throws IOException {
    Path counts = Files.writeString(folder.resolve("words.csv"), "word,count\nthe,899\nroom,100\nwick,1\n");
    return ExplainWriter.withFrequenciesFrom(counts, AnalysisSettings.DEFAULT, Results.PROVENANCE);
  }
}
