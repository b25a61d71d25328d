package org.kbc.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kbc.common.Route;
import org.kbc.component.AnalysisSettings;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/** Says in words where a result came from, how to repeat it, and whose text it quotes. */
final class Origin {
  static final String ILLUSTRATIVE = "The sample's text and references are illustrative, and so are its scores.";
  static final String LICENCE = "Quoted text is extracted and modified from the articles named. Text from Wikipedia is "
      + "by its contributors, under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/";

  private Origin() { }

  /** What must go with quoted sentences. */
  static String notice(Provenance provenance) {
    return provenance.illustrative() ? ILLUSTRATIVE + " " + LICENCE : LICENCE;
  }

  /** The source, the settings and the model, under the headings that a reader sees. */
  static Map<String, String> facts(String settings, Provenance provenance) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Source", provenance.source()
        + (provenance.asOf().isEmpty() ? "" : " as of " + provenance.asOfLabel())
        + (provenance.route() == Route.LOCAL ? "" : "; fetch " + provenance.route().label()));
    facts.put("Settings", settings);
    facts.put("Model", provenance.model() + " on " + provenance.engine() + ", KBC " + provenance.version());
    return facts;
  }

  /** The method and the one threshold that it reads, named as on the command line. */
  static String describe(AnalysisSettings settings) {
    return "method " + settings.method().label() + switch (settings.method()) {
      case ESSENTIAL -> "; min-confidence " + Numbers.exact(settings.minConfidence());
      case PAPER -> "; min-frequency " + settings.minFrequency();
    };
  }

  static String describe(Settings settings) {
    List<String> parts = new ArrayList<>(List.of(
        describe(settings.analysis()),
        "depth " + settings.depth(),
        settings.baseline() ? "baseline" : "no-baseline",
        "max-nodes " + settings.maxNodes()));
    if (!settings.shares()) {
      parts.add("no-shares");
    }
    if (settings.allAspects()) {
      parts.add("aspects " + aspects(settings));
    }
    settings.excluded().forEach(title -> parts.add("exclude " + title));
    settings.weights().forEach((title, weight) -> parts.add("weight " + title + "=" + Numbers.exact(weight)));
    settings.overrides().forEach(edge -> parts.add("override " + edge.from() + " > " + edge.to() + "=" + role(edge)));
    settings.shareOverrides()
        .forEach(edge -> parts.add("share " + edge.from() + " > " + edge.to() + "=" + Numbers.exact(edge.share())));
    settings.kindOverrides().forEach(node -> parts.add("kind " + node.title() + "=" + node.kind().label()));
    return String.join("; ", parts);
  }

  static String aspects(Settings settings) {
    return settings.allAspects() ? "all" : "components";
  }

  static String role(EdgeOverride override) {
    return override.role() == null ? "none" : override.role().label();
  }
}
