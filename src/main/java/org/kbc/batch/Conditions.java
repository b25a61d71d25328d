package org.kbc.batch;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.export.Numbers;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/**
 * Everything that must be the same for two scores to belong in one table, under the names that a user knows. Names and
 * values are part of the folder's format.
 */
record Conditions(Map<String, String> values) {
  private static final String SOURCE_CONTENT = "source id";
  private static final String MODEL = "model";
  private static final String MODEL_CHOICE = "model choice";
  private static final String OWN_MODEL = "own";
  private static final String ROUTE = "--fetch";
  private static final String RULES = "rules";
  private static final Pattern WORD_BREAK = Pattern.compile("-(.)");
  private static final int LONGEST_SHOWN = 80;

  static Conditions of(InputScorer scorer) {
    Settings settings = scorer.settings();
    Provenance provenance = scorer.provenance();
    Map<String, String> values = new LinkedHashMap<>();
    values.put("--source", provenance.source());
    values.put("--as-of", provenance.asOfLabel());
    values.put(SOURCE_CONTENT, provenance.sourceId());
    values.put(MODEL, provenance.model());
    values.put(MODEL_CHOICE, scorer.usesBundledModel() ? "bundled" : OWN_MODEL);
    values.put(RULES, provenance.rules());
    values.put("--engine", provenance.engine());
    values.put("--method", settings.analysis().method().label());
    values.put(ROUTE, provenance.route().label());
    values.put("--min-frequency", Integer.toString(settings.analysis().minFrequency()));
    values.put("--min-confidence", Numbers.exact(settings.analysis().minConfidence()));
    values.put("--depth", Integer.toString(settings.depth()));
    values.put("baseline", settings.baseline() ? "on" : "off");
    values.put("shares", settings.shares() ? "on" : "off");
    values.put("--aspects", settings.allAspects() ? "all" : "components");
    values.put("--max-nodes", Integer.toString(settings.maxNodes()));
    values.put("--exclude", joined(settings.excluded().stream().sorted().map(Title::text)));
    values.put("--weight", joined(settings.weights().entrySet().stream()
        .map(weight -> weight.getKey() + "=" + Numbers.exact(weight.getValue()))));
    values.put("--overrides", joined(settings.overrides().stream().map(Conditions::describe)));
    values.put("corrected shares", joined(settings.shareOverrides().stream()
        .map(edge -> edge.from() + " > " + edge.to() + "=" + Numbers.exact(edge.share()))));
    values.put("corrected kinds", joined(settings.kindOverrides().stream()
        .map(node -> node.title() + "=" + node.kind().label())));
    return new Conditions(values);
  }

  private static String describe(EdgeOverride edge) {
    return edge.from() + " > " + edge.to() + "=" + (edge.role() == null ? "none" : edge.role().label());
  }

  /** No title holds a bar. */
  private static String joined(Stream<String> parts) {
    return parts.collect(Collectors.joining(" | "));
  }

  /** The first way in which {@code earlier} differs by the user's choice, as in "`depth` 2, not 3". */
  Optional<String> differenceFrom(Conditions earlier) {
    for (Map.Entry<String, String> now : values.entrySet()) {
      String before = earlier.values.getOrDefault(now.getKey(), "");
      if (!before.equals(now.getValue()) && !changesWithAnUpgrade(now.getKey(), earlier)) {
        return Optional.of(now.getKey().equals(SOURCE_CONTENT)
            ? "another source of the same name, or this one before it changed"
            : named(now.getKey()) + " " + shown(before) + ", not " + shown(now.getValue()));
      }
    }
    return Optional.empty();
  }

  /** An upgrade must not strand a batch, so these may change. Each row says what made it. */
  private boolean changesWithAnUpgrade(String name, Conditions earlier) {
    return switch (name) {
      case RULES, MODEL_CHOICE -> true;
      case MODEL -> !OWN_MODEL.equals(values.get(MODEL_CHOICE)) && !OWN_MODEL.equals(earlier.values.get(MODEL_CHOICE));
      // Format 1 knew no choice of route, and the default is another now.
      case ROUTE -> !earlier.values.containsKey(ROUTE);
      default -> false;
    };
  }

  /** The format keeps a setting under its flag, but a message names it as the library does. */
  private static String named(String key) {
    return key.startsWith("--")
        ? "`" + WORD_BREAK.matcher(key.substring(2)).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT)) + "`"
        : key;
  }

  private static String shown(String value) {
    if (value.isEmpty()) {
      return "(none)";
    }
    return value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "..." : value;
  }
}
