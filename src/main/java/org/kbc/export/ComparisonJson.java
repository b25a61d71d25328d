package org.kbc.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A comparison as JSON. */
final class ComparisonJson {
  private ComparisonJson() { }

  static ObjectNode of(Comparison comparison) {
    Result first = comparison.results().get(0);
    ObjectNode json = Json.object().put("schema", ResultJson.SCHEMA);
    json.set("entities", Json.array(comparison.results(), result -> entity(result, comparison.own(result))));
    json.put("shared", Numbers.decimal(comparison.shared()));
    json.set("common", Json.array(comparison.common(), ComparisonJson::item));
    json.set("differences", Json.array(comparison.differences(), ComparisonJson::item));
    json.set("settings", ResultJson.settings(first.settings()));
    json.set("provenance", ProvenanceJson.of(first.provenance()));
    return first.provenance().illustrative() ? json.put("notice", Origin.ILLUSTRATIVE) : json;
  }

  private static ObjectNode entity(Result result, double own) {
    ObjectNode json = ResultJson.totals(result).put("own", Numbers.decimal(own)).put("nodes", result.nodes().size());
    ObjectNode revisions = json.putObject("revisions");
    for (Node node : result.nodes()) {
      if (node.revision() != 0) {
        revisions.put(node.title(), node.revision());
      }
    }
    return json;
  }

  private static ObjectNode item(Comparison.Item item) {
    ObjectNode json = Json.object().put("title", item.title());
    ArrayNode adds = json.putArray("adds");
    item.adds().forEach(value -> value.ifPresentOrElse(number -> adds.add(Numbers.decimal(number)), adds::addNull));
    return json;
  }
}
