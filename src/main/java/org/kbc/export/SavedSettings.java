package org.kbc.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

/** Reads back the settings that {@link ResultJson} writes. */
final class SavedSettings {
  private SavedSettings() { }

  /** A setting that this KBC does not know is refused, since to drop it would give another tree. */
  static Settings read(JsonFields json) {
    ObjectNode known = ResultJson.settings(Settings.DEFAULT);
    json.fieldNames().stream().filter(name -> !known.has(name)).findFirst().ifPresent(name -> {
      throw json.get(name).fault("a setting that this KBC knows");
    });
    Map<Title, Double> weights = new HashMap<>();
    JsonFields factors = json.get("weights");
    factors.fieldNames().forEach(title -> weights.put(Title.of(title), factors.get(title).number()));
    return new Settings(
        new AnalysisSettings(json.get("method").constant(Method.class), json.get("minFrequency").integer(),
            json.get("minConfidence").number()),
        json.get("depth").integer(),
        json.get("baseline").flag(),
        json.get("aspects").text().equals("all"),
        json.get("maxNodes").integer(),
        json.get("exclude").items(JsonFields::title),
        weights,
        json.get("overrides").items(item -> new EdgeOverride(item.get("from").title(), item.get("to").title(),
            item.get("role").text().equals("none") ? null : item.get("role").constant(Role.class))),
        !json.get("shares").isPresent() || json.get("shares").flag(),
        json.get("shareOverrides").items(
            item -> new ShareOverride(item.get("from").title(), item.get("to").title(), item.get("share").number())),
        json.get("kindOverrides").items(
            item -> new KindOverride(item.get("title").title(), item.get("kind").constant(Kind.class))));
  }
}
