package org.kbc.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A comparison as JSON. */
final class ComparisonJson {
  private ComparisonJson() { }

  static ObjectNode of(Comparison comparison) {
    Result first = comparison.results().get(0);
    ObjectNode json = Json.object().put("schema", ResultJson.SCHEMA);
    List<Integer> trees = IntStream.range(0, comparison.results().size()).boxed().toList();
    json.set("entities", Json.array(trees, tree -> entity(comparison, tree)
        .set("outscores", numbers(trees.stream().map(other -> comparison.outscores(tree, other)).toList()))));
    json.put("shared", Numbers.decimal(comparison.shared()));
    json.set("common", Json.array(comparison.common(), ComparisonJson::item));
    json.set("differences", Json.array(comparison.differences(), ComparisonJson::item));
    json.set("settings", ResultJson.settings(first.settings()));
    json.set("provenance", ProvenanceJson.of(comparison.provenance()));
    return first.provenance().illustrative() ? json.put("notice", Origin.ILLUSTRATIVE) : json;
  }

  private static ObjectNode entity(Comparison comparison, int tree) {
    Result result = comparison.results().get(tree);
    ObjectNode json = ResultJson.totals(result).put("asOf", result.provenance().asOf())
        .put("own", Numbers.decimal(comparison.own(result))).put("nodes", result.nodes().size());
    ObjectNode revisions = json.putObject("revisions");
    for (Node node : result.nodes()) {
      if (node.revision() != 0) {
        revisions.put(node.title(), node.revision());
      }
    }
    return json;
  }

  private static ObjectNode item(Comparison.Item item) {
    return Json.object().put("title", item.title()).set("adds", numbers(item.adds()));
  }

  private static ArrayNode numbers(List<OptionalDouble> values) {
    ArrayNode json = Json.object().arrayNode();
    values.forEach(value -> value.ifPresentOrElse(number -> json.add(Numbers.decimal(number)), json::addNull));
    return json;
  }
}
