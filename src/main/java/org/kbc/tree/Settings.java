package org.kbc.tree;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;

/**
 * Every choice that shapes a tree. A value out of range throws {@link BadInputException}.
 *
 * @param depth levels below the root
 * @param baseline whether branches end at natural and preindustrial things; never so under method {@code paper}
 * @param allAspects whether assembly and research nodes are added
 * @param maxNodes where growth stops, leaving the result incomplete
 * @param excluded subtrees to occlude
 * @param weights subtrees to scale
 * @param overrides corrections to the roles of edges; of two for one edge the later stands
 * @param shares whether a link counts by its share; if not, it counts in full unless its share is overridden
 * @param shareOverrides corrections to the shares of edges; of two for one edge the later stands
 * @param kindOverrides corrections to the kinds of articles; of two for one article the later stands
 */
public record Settings(
    AnalysisSettings analysis,
    int depth,
    boolean baseline,
    boolean allAspects,
    int maxNodes,
    List<Title> excluded,
    Map<Title, Double> weights,
    List<EdgeOverride> overrides,
    boolean shares,
    List<ShareOverride> shareOverrides,
    List<KindOverride> kindOverrides) {

  public static final int DEPTH_LIMIT = 100;
  public static final int NODE_LIMIT = 20_000;
  public static final int WEIGHT_LIMIT = 1_000;
  public static final Settings DEFAULT =
      new Settings(AnalysisSettings.DEFAULT, 2, true, false, 2_000, List.of(), Map.of(), List.of());

  public Settings {
    if (depth < 0 || depth > DEPTH_LIMIT) {
      throw new BadInputException("`depth` must be from 0 to " + DEPTH_LIMIT + ", not " + depth);
    }
    if (maxNodes < 1 || maxNodes > NODE_LIMIT) {
      throw new BadInputException("`maxNodes` must be from 1 to " + NODE_LIMIT + ", not " + maxNodes);
    }
    weights.forEach((title, weight) -> {
      if (!(weight >= 0 && weight <= WEIGHT_LIMIT)) {
        throw new BadInputException(
            "`weight` of " + title + " must be from 0 to " + WEIGHT_LIMIT + ", not " + weight);
      }
    });
    baseline = baseline && analysis.method() != Method.PAPER;
    excluded = List.copyOf(excluded);
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    overrides = List.copyOf(overrides);
    shareOverrides = List.copyOf(shareOverrides);
    kindOverrides = List.copyOf(kindOverrides);
  }

  /** Settings in which links count by their shares, and no share or kind is overridden. */
  public Settings(AnalysisSettings analysis, int depth, boolean baseline, boolean allAspects, int maxNodes,
      List<Title> excluded, Map<Title, Double> weights, List<EdgeOverride> overrides) {
    this(analysis, depth, baseline, allAspects, maxNodes, excluded, weights, overrides, true, List.of(), List.of());
  }

  /** Each title that an exclusion, a weight or an override names, once. */
  public List<Title> controlledTitles() {
    Set<Title> titles = new LinkedHashSet<>(excluded);
    titles.addAll(weights.keySet());
    overrides.forEach(edge -> Collections.addAll(titles, edge.from(), edge.to()));
    shareOverrides.forEach(edge -> Collections.addAll(titles, edge.from(), edge.to()));
    kindOverrides.forEach(node -> titles.add(node.title()));
    return List.copyOf(titles);
  }
}
