package org.kbc.batch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.export.Numbers;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.Settings;

/**
 * Everything that must be the same for two scores to belong in one table, under the names that a user knows. Names and
 * values are part of the folder's format. KBC's own version is left out, so that an upgrade does not strand a batch.
 */
record Conditions(Map<String, String> values) {
  private static final String SOURCE_CONTENT = "source id";
  private static final int LONGEST_SHOWN = 80;

  static Conditions of(InputScorer scorer) {
    Settings settings = scorer.settings();
    Map<String, String> values = new LinkedHashMap<>();
    values.put("--source", scorer.provenance().source());
    values.put(SOURCE_CONTENT, scorer.sourceId());
    values.put("model", scorer.provenance().model());
    values.put("--engine", scorer.provenance().engine());
    values.put("--method", settings.analysis().method().label());
    values.put("--min-frequency", Integer.toString(settings.analysis().minFrequency()));
    values.put("--min-confidence", Numbers.exact(settings.analysis().minConfidence()));
    values.put("--depth", Integer.toString(settings.depth()));
    values.put("baseline", settings.baseline() ? "on" : "off");
    values.put("--aspects", settings.allAspects() ? "all" : "components");
    values.put("--max-nodes", Integer.toString(settings.maxNodes()));
    values.put("--exclude", joined(settings.excluded().stream().sorted().map(Title::text)));
    values.put("--weight", joined(settings.weights().entrySet().stream()
        .map(weight -> weight.getKey() + "=" + Numbers.exact(weight.getValue()))));
    values.put("--overrides", joined(settings.overrides().stream().map(Conditions::describe)));
    return new Conditions(values);
  }

  private static String describe(EdgeOverride edge) {
    return edge.from() + " > " + edge.to() + "=" + (edge.role() == null ? "none" : edge.role().label());
  }

  /** No title holds a bar. */
  private static String joined(Stream<String> parts) {
    return parts.collect(Collectors.joining(" | "));
  }

  /** The first way in which {@code earlier} differs, as in "--depth 2, not 3". */
  Optional<String> differenceFrom(Conditions earlier) {
    for (Map.Entry<String, String> now : values.entrySet()) {
      String before = earlier.values.getOrDefault(now.getKey(), "");
      if (!before.equals(now.getValue())) {
        return Optional.of(now.getKey().equals(SOURCE_CONTENT)
            ? "another source of the same name, or this one before it changed"
            : now.getKey() + " " + shown(before) + ", not " + shown(now.getValue()));
      }
    }
    return Optional.empty();
  }

  private static String shown(String value) {
    if (value.isEmpty()) {
      return "(none)";
    }
    return value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "..." : value;
  }
}
