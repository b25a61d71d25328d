package org.kbc.tree;

import org.kbc.common.Route;

/**
 * What, beside its settings and its pages, it takes to repeat a result. It holds no time of the run and no path, so
 * that the same input gives the same bytes.
 *
 * @param version of KBC
 * @param source a wiki's address, the name of a file or folder, or {@code sample}
 * @param illustrative whether the source's text and references are made up
 * @param model a digest of the weights
 * @param engine what ran the model
 * @param rules the version of the readers and rules; empty where unknown
 * @param sourceId tells apart sources of one name, as it changes with a dump's or folder's content; empty where unknown
 * @param asOf the moment as of which a wiki was read, as in {@code 2015-01-01T00:00:00Z}; empty for the present
 */
public record Provenance(
    String version,
    String source,
    boolean illustrative,
    String model,
    String engine,
    String rules,
    String sourceId,
    Route route,
    String asOf) {

  /** As KBC 0.1.0 recorded it, which read every wiki as HTML. */
  public Provenance(String version, String source, boolean illustrative, String model, String engine) {
    this(version, source, illustrative, model, engine, "", "",
        source.matches("https?://.*") ? Route.HTML : Route.LOCAL, "");
  }

  /** {@link #asOf} for people: the day alone, where the moment is its start. */
  public String asOfLabel() {
    return asOf.replace("T00:00:00Z", "");
  }
}
