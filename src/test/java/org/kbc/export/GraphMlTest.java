package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.tree.Result;

/** What NetworkX makes of the GraphML export. */
class GraphMlTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String LOAD = """
      import json, networkx
      graph = networkx.read_graphml('tree.graphml')
      print(json.dumps({'directed': graph.is_directed(), 'graph': graph.graph, 'nodes': dict(graph.nodes),
                        'edges': networkx.to_dict_of_dicts(graph)}))
      """;

  @TempDir
  static Path folder;
  private static Tool python;

  @BeforeAll
  static void findNetworkX() throws Exception {
    python = Tool.pythonWith("networkx", folder);
  }

  @Test
  void networkXLoadsTheGraphWithTypedAttributes() throws Exception {
    JsonNode graph = load(Results.lamp());
    assertThat(graph.get("directed").booleanValue()).isTrue();
    assertThat(graph.at("/graph/score").doubleValue()).isEqualTo(38);
    assertThat(graph.at("/graph/complete").booleanValue()).isTrue();
    assertThat(graph.get("nodes")).hasSize(8);
    assertThat(graph.at("/nodes/Tungsten")).isEqualTo(MAPPER.readTree("""
        {"label": "Tungsten", "depth": 2, "kv": 10, "weight": 0.5, "kind": "industrial", "status": "ok",
         "aspect": "component", "revision": 3000000000, "url": "https://wiki.example/wiki/Tungsten"}"""));
    assertThat(graph.at("/edges/Switch/Copper")).isEqualTo(MAPPER.readTree("""
        {"role": "material", "confidence": 0.9123, "share": 1.0, "overridden": false,
         "evidence": "A Switch needs a Copper."}"""));
  }

  @Test
  void networkXReadsHostileTextAsItIs() throws Exception {
    List<String> texts = Stream.concat(Results.HOSTILE.stream(), Stream.of(Results.CONTROLS)).toList();
    JsonNode graph = load(Results.saying(texts));
    List<String> expected = Stream.concat(Results.HOSTILE.stream(), Stream.of(Results.CONTROLS_MADE_INERT)).toList();
    assertThat(graph.get("nodes").fieldNames()).toIterable().containsExactlyElementsOf(expected);
    assertThat(graph.get("edges").findValuesAsText("evidence")).isEqualTo(expected.subList(1, expected.size()));
  }

  private static JsonNode load(Result result) throws Exception {
    AtomicFile.write(folder.resolve("tree.graphml"), Format.GRAPHML.render(result));
    return MAPPER.readTree(python.output(folder, "-c", LOAD));
  }
}
