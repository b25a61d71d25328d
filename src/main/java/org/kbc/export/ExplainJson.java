package org.kbc.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.kbc.component.Analysis;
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
        .put("kind", analysis.kind().label());
    ObjectNode works = json.putObject("works");
    for (Work.Type type : Work.Type.values()) {
      works.put(type.label(), explanation.countOf(type));
    }
    json.set("citedWorks", ResultJson.works(analysis.works()));
    json.set("links", Json.array(analysis.links(), ExplainJson::link));
    json.set("anchors", Json.array(explanation.anchors(), link -> Json.object()
        .put("anchor", Explanation.anchor(link))
        .put("target", link.target().text())
        .put("frequency", link.frequency())));
    analysis.vocabulary().acronyms().forEach(json.putObject("acronyms")::put);
    json.set("lift", Json.array(explanation.words(), word -> Json.object()
        .put("word", word.text())
        .put("count", word.count())
        .put("lift", Numbers.decimal(Numbers.estimate(word.lift())))));
    json.set("settings", ResultJson.settings(explanation.settings()));
    json.set("provenance", ResultJson.provenance(explanation.provenance()));
    return json.put("notice", Origin.notice(explanation.provenance()));
  }

  private static ObjectNode link(Verdict link) {
    ObjectNode json = Json.object().put("target", link.target().text()).put("fragment", link.fragment());
    json.set("phrases", Json.strings(link.phrases()));
    return json.put("frequency", link.frequency())
        .put("role", link.role() == null ? null : link.role().label())
        .put("confidence", Numbers.decimal(Numbers.estimate(link.confidence())))
        .put("reason", link.reason())
        .put("alternatives", link.alternatives())
        .set("evidence", ResultJson.evidence(link.evidence()));
  }
}
