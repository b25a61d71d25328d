package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Role;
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
              List.of(new Evidence("It holds a bulb.", "part")), 0)),
      new Vocabulary(Map.of("LED", "light-emitting diode"), Map.of("room", 5, "wick", 3), 100));

  @TempDir
  Path folder;

  @Test
  void textSaysWhyEachLinkWasTakenOrLeft() throws IOException {
    assertThat(writer().text(LAMP)).startsWith("""
        Lamp: industrial, KV 2, revision 101
        https://wiki.example/wiki/Lamp

        1 link taken  role  confidence  mentions  why
          Light bulb  part        0.90         4  sure enough
              [part] It holds a bulb.

        1 link left  confidence  mentions  why
          Moth             0.10         9  no role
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
         "evidence": [{"sentence": "Moths circle it.", "relation": "none"}]}"""));
    assertThat(json.at("/lift/0")).hasToString("{\"word\":\"wick\",\"count\":3,\"lift\":30}");
    assertThat(json.at("/acronyms/LED").asText()).isEqualTo("light-emitting diode");
  }

  @Test
  void withoutAFileLiftStillPutsTheRareWordFirst() throws IOException {
    String line = ExplainWriter.withFrequenciesOf(List.of(LAMP), AnalysisSettings.DEFAULT, Results.SAMPLE).json(LAMP);
    assertThat(MAPPER.readTree(line).get("lift").findValuesAsText("word")).containsExactly("wick", "room");
  }

  @Test
  void anArticleWithNothingButControlCharactersIsExplainedInertly() throws IOException {
    Analysis bare = new Analysis(Title.of("Orl"), 0, "", Kind.NATURAL,
        List.of(new Work(Work.Type.OTHER, Results.CONTROLS)), true, List.of(), Vocabulary.EMPTY);
    assertThat(writer().text(bare)).startsWith("Orl: natural, KV 1\n\n0 links taken\n\n0 links left\n")
        .contains(Results.CONTROLS_MADE_INERT).doesNotContain("Acronyms", "Top anchors");
  }

  private ExplainWriter writer() throws IOException {
    Path counts = Files.writeString(folder.resolve("words.csv"), "word,count\nthe,899\nroom,100\nwick,1\n");
    return ExplainWriter.withFrequenciesFrom(counts, AnalysisSettings.DEFAULT, Results.PROVENANCE);
  }
}
