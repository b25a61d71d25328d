package org.kbc.tree;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kbc.article.Title;
import org.kbc.component.AnalysisSettings;

/**
 * Every choice that shapes a tree.
 *
 * @param depth levels below the root
 * @param baseline whether branches end at natural and preindustrial things; never so under method {@code paper}
 * @param allAspects whether assembly and research nodes are added
 * @param excluded subtrees to occlude
 * @param weights subtrees to scale
 */
public record Settings(
    AnalysisSettings analysis,
    int depth,
    boolean baseline,
    boolean allAspects,
    int maxNodes,
    List<Title> excluded,
    Map<Title, Double> weights,
    List<EdgeOverride> overrides) {

  public Settings {
    excluded = List.copyOf(excluded);
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    overrides = List.copyOf(overrides);
  }
}
