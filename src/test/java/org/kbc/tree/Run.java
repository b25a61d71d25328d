package org.kbc.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.component.Outcome;
import org.kbc.component.Role;

/** Grows a tree with the default settings but for those that a test changes. */
final class Run {
  private final Analyses analyses;
  private final List<Title> excluded = new ArrayList<>();
  private final Map<Title, Double> weights = new HashMap<>();
  private final List<EdgeOverride> overrides = new ArrayList<>();
  private final List<ShareOverride> shareOverrides = new ArrayList<>();
  private final List<KindOverride> kindOverrides = new ArrayList<>();
  private boolean shares = true;
  private Method method = Method.ESSENTIAL;
  private int depth = 2;
  private int maxNodes = 2_000;
  private int threads = 1;
  private boolean baseline = true;
  private boolean allAspects;
  private Progress progress = Progress.NONE;

  Run(Analyses analyses) {
    this.analyses = analyses;
  }

  /** Each node as {@code Title status weight}. */
  static List<String> nodes(Result result) {
    return result.nodes().stream()
        .map(node -> String.format(Locale.ROOT, "%s %s %.2f", node.title(), node.status().label(), node.weight()))
        .toList();
  }

  /** Each edge as {@code From>To role}. */
  static List<String> edges(Result result) {
    return result.edges().stream().map(edge -> edge.from() + ">" + edge.to() + " " + edge.role().label()).toList();
  }

  Run paper() {
    method = Method.PAPER;
    return this;
  }

  Run depth(int levels) {
    depth = levels;
    return this;
  }

  Run maxNodes(int nodes) {
    maxNodes = nodes;
    return this;
  }

  Run threads(int count) {
    threads = count;
    return this;
  }

  Run noBaseline() {
    baseline = false;
    return this;
  }

  Run allAspects() {
    allAspects = true;
    return this;
  }

  Run progress(Progress listener) {
    progress = listener;
    return this;
  }

  Run exclude(String title) {
    excluded.add(Title.of(title));
    return this;
  }

  Run weight(String title, double weight) {
    weights.put(Title.of(title), weight);
    return this;
  }

  Run override(String from, String to, Role role) {
    overrides.add(new EdgeOverride(Title.of(from), Title.of(to), role));
    return this;
  }

  Run noShares() {
    shares = false;
    return this;
  }

  Run share(String from, String to, double share) {
    shareOverrides.add(new ShareOverride(Title.of(from), Title.of(to), share));
    return this;
  }

  Run kind(String title, Kind kind) {
    kindOverrides.add(new KindOverride(Title.of(title), kind));
    return this;
  }

  Result grow(String root) {
    Settings settings = new Settings(new AnalysisSettings(method, 10, 0.5), depth, baseline, allAspects, maxNodes,
        excluded, weights, overrides, shares, shareOverrides, kindOverrides);
    Grower grower = new Grower(analyses, settings, FakeWiki.PROVENANCE, threads);
    return grower.grow((Outcome.Analysed) analyses.of(Title.of(root), grower.rootScope()), progress);
  }
}
