package org.kbc.cli.console;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns the settings that a message names into flags. The library writes a setting as its builder does, in backquotes,
 * and `maxNodes` is {@code --max-nodes} here.
 */
public final class Flags {
  /** Only these, since a message may also quote a title or a cell that has backquotes of its own. */
  static final Set<String> SETTINGS = Set.of("asOf", "aspects", "batchTokens", "cache", "column", "contact", "delay",
      "depth", "engine", "exclude", "fetch", "learningRate", "lines", "maxNodes", "method", "minConfidence",
      "minFrequency", "offline", "out", "overrides", "refresh", "rescore", "sheet", "source", "steps", "weight");

  private static final Pattern NAMED = Pattern.compile("`(" + String.join("|", SETTINGS) + ")`");

  private Flags() { }

  public static String in(String message) {
    return NAMED.matcher(message)
        .replaceAll(setting -> "--" + setting.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
  }
}
