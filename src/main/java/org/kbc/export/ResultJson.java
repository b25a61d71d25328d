package org.kbc.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Work;
import org.kbc.tree.Edge;
import org.kbc.tree.Interval;
import org.kbc.tree.Node;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** A result as JSON. Keep {@code docs/score.schema.json} in step. */
final class ResultJson {
  static final int SCHEMA = 1;

  private ResultJson() { }

  static ObjectNode of(Result result) {
    ObjectNode json = Json.object().put("schema", SCHEMA).setAll(totals(result));
    json.set("settings", settings(result.settings()));
    json.set("provenance", ProvenanceJson.of(result.provenance()));
    json.put("notice", Origin.notice(result.provenance()));
    Map<Long, String> dates = ProvenanceJson.revisionDates(result);
    json.set("nodes", Json.array(result.nodes(), node -> node(node, dates.getOrDefault(node.revision(), ""))));
    json.set("edges", Json.array(result.edges(), ResultJson::edge));
    return json.set("pages", Json.array(result.pages(), ProvenanceJson::of));
  }

  static ObjectNode totals(Result result) {
    ObjectNode json = Json.object()
        .put("entity", result.entity())
        .put("score", Numbers.decimal(result.score()));
    Interval interval = result.interval();
    json.putObject("interval")
        .put("low", Numbers.decimal(interval.low()))
        .put("high", Numbers.decimal(interval.high()));
    json.put("coverage", rounded(result.coverage())).put("complete", result.complete());
    ObjectNode subtotals = json.putObject("subtotals");
    Summary.subtotals(result).forEach((aspect, total) -> subtotals.put(aspect.label(), Numbers.decimal(total)));
    json.put("missing", Summary.count(result, Node.Status.MISSING));
    return json.set("warnings", Json.strings(result.warnings()));
  }

  static ObjectNode settings(AnalysisSettings settings) {
    return Json.object()
        .put("method", settings.method().label())
        .put("minFrequency", settings.minFrequency())
        .put("minConfidence", Numbers.decimal(settings.minConfidence()));
  }

  static ObjectNode settings(Settings settings) {
    ObjectNode json = settings(settings.analysis())
        .put("depth", settings.depth())
        .put("baseline", settings.baseline())
        .put("shares", settings.shares())
        .put("aspects", Origin.aspects(settings))
        .put("maxNodes", settings.maxNodes());
    json.set("exclude", Json.strings(settings.excluded()));
    ObjectNode weights = json.putObject("weights");
    settings.weights().forEach((title, weight) -> weights.put(title.text(), Numbers.decimal(weight)));
    json.set("overrides", Json.array(settings.overrides(), override -> Json.object()
        .put("from", override.from().text())
        .put("to", override.to().text())
        .put("role", Origin.role(override))));
    json.set("shareOverrides", Json.array(settings.shareOverrides(), override -> Json.object()
        .put("from", override.from().text())
        .put("to", override.to().text())
        .put("share", Numbers.decimal(override.share()))));
    return json.set("kindOverrides", Json.array(settings.kindOverrides(), override -> Json.object()
        .put("title", override.title().text())
        .put("kind", override.kind().label())));
  }

  static ArrayNode evidence(List<Evidence> evidence) {
    return Json.array(evidence, item -> Json.object()
        .put("sentence", item.sentence())
        .put("relation", item.relation()));
  }

  static ArrayNode works(List<Work> works) {
    return Json.array(works, work -> Json.object().put("type", work.type().label()).put("text", work.text()));
  }

  static BigDecimal rounded(double estimate) {
    return Numbers.decimal(Numbers.estimate(estimate));
  }

  /** Null for null, as is the next. */
  static @Nullable ObjectNode probabilities(@Nullable ShareEstimate estimate) {
    return estimate == null ? null : probabilities(ShareLabel.values(), ShareLabel::label, estimate::probability);
  }

  static @Nullable ObjectNode probabilities(@Nullable KindEstimate estimate) {
    return estimate == null ? null : probabilities(Kind.values(), Kind::label, estimate::probability);
  }

  private static <T> ObjectNode probabilities(T[] outcomes, Function<T, String> name, ToDoubleFunction<T> probability) {
    ObjectNode json = Json.object();
    Stream.of(outcomes).forEach(outcome -> json.put(name.apply(outcome), rounded(probability.applyAsDouble(outcome))));
    return json;
  }

  private static ObjectNode node(Node node, String revisionDate) {
    return Json.object()
        .put("title", node.title())
        .put("depth", node.depth())
        .put("kv", node.kv())
        .put("weight", Numbers.decimal(node.weight()))
        .put("kind", node.kind() == null ? null : node.kind().label())
        .<ObjectNode>set("kindProbabilities", probabilities(node.kindEstimate()))
        .put("status", node.status().label())
        .put("aspect", node.aspect().label())
        .put("note", node.note())
        .put("revision", node.revision())
        .put("revisionDate", revisionDate)
        .put("url", node.url())
        .set("works", works(node.works()));
  }

  private static ObjectNode edge(Edge edge) {
    return Json.object()
        .put("from", edge.from())
        .put("to", edge.to())
        .put("role", edge.role().label())
        .put("confidence", rounded(edge.confidence()))
        .put("share", Numbers.decimal(edge.share()))
        .<ObjectNode>set("shareProbabilities", probabilities(edge.shareEstimate()))
        .put("overridden", edge.overridden())
        .set("evidence", evidence(edge.evidence()));
  }
}
