package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

class ResultJsonTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Path SCHEMA_FILE = Path.of("docs", "score.schema.json");

  @Test
  void matchesThePublishedSchema() throws IOException {
    Schema schema = schema();
    for (Result result :
        List.of(Results.lamp(), Results.oven(), Results.flat("Pin", Map.of()), Results.saying(Results.HOSTILE))) {
      assertThat(schema.validate(Format.JSON.render(result), InputFormat.JSON)).isEmpty();
    }
  }

  @Test
  void schemaRefusesAnUnknownRoleAndALostField() throws IOException {
    String json = Format.JSON.render(Results.lamp());
    assertThat(schema().validate(json.replace("\"material\"", "\"fuel\""), InputFormat.JSON)).isNotEmpty();
    assertThat(schema().validate(json.replace("\"kv\": 20,", ""), InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void schemaNamesEveryStatus() throws IOException {
    assertThat(MAPPER.readTree(SCHEMA_FILE.toFile()).at("/$defs/node/properties/status/enum")).map(JsonNode::asText)
        .isEqualTo(Stream.of(Node.Status.values()).map(Node.Status::label).toList());
  }

  @Test
  void scoreIsTheSumOfKvTimesWeightOverTheComponents() throws IOException {
    JsonNode json = parse(Results.lamp());
    double sum = json.get("nodes").valueStream().filter(node -> node.get("aspect").asText().equals("component"))
        .mapToDouble(node -> node.get("kv").asInt() * node.get("weight").asDouble()).sum();
    assertThat(json.get("score").asDouble()).isEqualTo(sum).isEqualTo(38);
    assertThat(json.get("subtotals")).hasToString("{\"assembly\":4,\"research\":0}");
    assertThat(json.get("missing").asInt()).isOne();
  }

  @Test
  void givesEveryFieldOfAnEdgeAndEveryControl() throws IOException {
    JsonNode json = parse(Results.lamp());
    assertThat(json.at("/edges/0")).isEqualTo(MAPPER.readTree("""
        {"from": "Lamp", "to": "Bulb", "role": "part", "confidence": 0.9123, "share": 1, "overridden": false,
         "shareProbabilities": null, "evidence": [{"sentence": "A Lamp needs a Bulb.", "relation": "part"}]}"""));
    assertThat(json.get("settings")).isEqualTo(MAPPER.readTree("""
        {"method": "essential", "minFrequency": 10, "minConfidence": 0.5, "depth": 2, "baseline": true,
         "aspects": "all", "maxNodes": 2000, "exclude": ["Shade"], "weights": {"Switch": 0.5},
         "overrides": [{"from": "Lamp", "to": "Switch", "role": "part"},
           {"from": "Bulb", "to": "Moth", "role": "none"}],
         "shares": true, "shareOverrides": [], "kindOverrides": []}"""));
  }

  @Test
  void saysHowSureTheScoreIsAndWhatWasCorrected() throws IOException {
    JsonNode json = parse(Results.oven());
    assertThat(json.get("interval")).hasToString("{\"low\":20,\"high\":164.41478446}");
    assertThat(json.get("coverage").asDouble()).isEqualTo(0.775);
    assertThat(json.at("/edges/0/shareProbabilities/rarely").asDouble()).isEqualTo(0.5);
    assertThat(json.at("/nodes/1/kindProbabilities/industrial").asDouble()).isOne();
    assertThat(json.at("/settings/shareOverrides/0/share").asDouble()).isEqualTo(0.45);
    assertThat(json.at("/settings/kindOverrides/0")).hasToString("{\"title\":\"Computer\",\"kind\":\"industrial\"}");
  }

  @Test
  void keepsEveryCharacterOfAnyText() throws IOException {
    List<String> texts = Stream.concat(Results.HOSTILE.stream(), Stream.of(Results.CONTROLS, "\\<", "\ud800")).toList();
    assertThat(parse(Results.saying(texts)).get("nodes").findValuesAsText("title")).isEqualTo(texts);
  }

  private static JsonNode parse(Result result) throws IOException {
    return MAPPER.readTree(Format.JSON.render(result));
  }

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(SCHEMA_FILE, UTF_8), InputFormat.JSON);
  }
}
