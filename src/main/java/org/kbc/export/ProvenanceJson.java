package org.kbc.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.common.Route;
import org.kbc.tree.Provenance;
import org.kbc.tree.RecordedPage;
import org.kbc.tree.Result;

/** Where a result came from, and the pages that it read, as JSON and back. */
final class ProvenanceJson {
  private ProvenanceJson() { }

  static ObjectNode of(Provenance provenance) {
    return Json.object()
        .put("version", provenance.version())
        .put("source", provenance.source())
        .put("illustrative", provenance.illustrative())
        .put("model", provenance.model())
        .put("engine", provenance.engine())
        .put("rules", provenance.rules())
        .put("sourceId", provenance.sourceId())
        .put("route", provenance.route().label())
        .put("asOf", provenance.asOf());
  }

  static Provenance read(JsonFields json) {
    Provenance oldest = new Provenance(json.get("version").text(), json.get("source").text(),
        json.get("illustrative").flag(), json.get("model").text(), json.get("engine").text());
    String asOf = json.get("asOf").textOrEmpty();
    try {
      return new Provenance(oldest.version(), oldest.source(), oldest.illustrative(), oldest.model(), oldest.engine(),
          json.get("rules").textOrEmpty(), json.get("sourceId").textOrEmpty(),
          json.get("route").isPresent() ? json.get("route").constant(Route.class) : oldest.route(),
          asOf.isEmpty() ? "" : Instant.parse(asOf).toString());
    } catch (DateTimeParseException e) {
      throw json.get("asOf").fault("a date");
    }
  }

  /** Fields that say nothing are left out, since a result lists hundreds of pages. */
  static ObjectNode of(RecordedPage page) {
    ObjectNode json = Json.object().put("title", page.title().text()).put("status", page.status().label());
    putUnlessEmpty(json, "page", page.page().equals(page.title()) ? "" : page.page().text());
    putUnlessEmpty(json, "section", page.section());
    if (page.revision() != 0) {
      json.put("revision", page.revision());
    }
    putUnlessEmpty(json, "revisionDate", page.revisionDate());
    putUnlessEmpty(json, "reason", page.reason());
    return json;
  }

  /** By the id of the revision. */
  static Map<Long, String> revisionDates(Result result) {
    return result.pages().stream().filter(page -> page.revision() != 0)
        .collect(Collectors.toMap(RecordedPage::revision, RecordedPage::revisionDate, (first, later) -> first));
  }

  static RecordedPage readPage(JsonFields json) {
    Title title = json.get("title").title();
    return new RecordedPage(title, json.get("status").constant(RecordedPage.Status.class),
        json.get("page").isPresent() ? json.get("page").title() : title, json.get("section").textOrEmpty(),
        json.get("revision").isPresent() ? json.get("revision").id() : 0, json.get("revisionDate").textOrEmpty(),
        json.get("reason").textOrEmpty());
  }

  private static void putUnlessEmpty(ObjectNode json, String name, String value) {
    if (!value.isEmpty()) {
      json.put(name, value);
    }
  }
}
