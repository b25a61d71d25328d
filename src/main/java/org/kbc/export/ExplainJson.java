package org.kbc.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Verdict;
import org.kbc.component.Work;

/** An analysis as JSON. */
final class ExplainJson {
  private ExplainJson() { }

  static ObjectNode of(Explanation explanation) {
    Analysis analysis = explanation.analysis();
    ObjectNode json = Json.object()
        .put("title", analysis.title().text())
        .put("revision", analysis.revision())
        .put("url", analysis.url())
        .put("kv", analysis.kv())
        .put("kind", analysis.kind().label())
        .put("kindConfidence", rounded(analysis.kindConfidence()));
    ObjectNode kinds = json.putObject("kindProbabilities");
    for (Kind kind : Kind.values()) {
      kinds.put(kind.label(), rounded(analysis.kindEstimate().probability(kind)));
    }
    ObjectNode works = json.putObject("works");
    for (Work.Type type : Work.Type.values()) {
      works.put(type.label(), explanation.countOf(type));
    }
    json.set("citedWorks", ResultJson.works(analysis.works()));
    json.set("links", Json.array(analysis.links(), link -> link(link, explanation.share(link))));
    json.set("drawnOn", Json.array(analysis.transclusions().dependencies(), page -> Json.object()
        .put("title", page.title().text())
        .put("status", page.status().name().toLowerCase(Locale.ROOT))
        .put("revision", page.revision())));
    json.set("lacking", Json.strings(analysis.transclusions().lacking()));
    json.set("skippedTemplates", Json.strings(analysis.transclusions().skippedTemplates()));
    json.set("anchors", Json.array(explanation.anchors(), link -> Json.object()
        .put("anchor", Explanation.anchor(link))
        .put("target", link.target().text())
        .put("frequency", link.frequency())));
    analysis.vocabulary().acronyms().forEach(json.putObject("acronyms")::put);
    json.set("lift", Json.array(explanation.words(), word -> Json.object()
        .put("word", word.text())
        .put("count", word.count())
        .put("lift", rounded(word.lift()))));
    json.set("settings", ResultJson.settings(explanation.settings()));
    json.set("provenance", ProvenanceJson.of(explanation.provenance()));
    return json.put("notice", Origin.notice(explanation.provenance()));
  }

  private static ObjectNode link(Verdict link, double share) {
    ObjectNode json = Json.object().put("target", link.target().text()).put("fragment", link.fragment());
    json.set("phrases", Json.strings(link.phrases()));
    json.put("frequency", link.frequency())
        .put("role", link.role() == null ? null : link.role().label())
        .put("confidence", rounded(link.confidence()))
        .put("reason", link.reason())
        .put("alternatives", link.alternatives())
        .put("share", Numbers.decimal(share));
    ShareEstimate estimate = Explanation.estimate(link);
    json.set("shareProbabilities", estimate == null ? null : probabilities(estimate));
    json.set("shareInfluences",
        Json.array(estimate == null ? List.of() : estimate.influences(), ExplainJson::influence));
    return json.set("evidence", ResultJson.evidence(link.evidence()));
  }

  private static ObjectNode probabilities(ShareEstimate estimate) {
    ObjectNode json = Json.object();
    for (ShareLabel label : ShareLabel.values()) {
      json.put(label.label(), rounded(estimate.probability(label)));
    }
    return json;
  }

  private static ObjectNode influence(ShareEstimate.Influence influence) {
    return Json.object().put("evidence", influence.evidence()).put("change", rounded(influence.change()));
  }

  private static BigDecimal rounded(double estimate) {
    return Numbers.decimal(Numbers.estimate(estimate));
  }
}
