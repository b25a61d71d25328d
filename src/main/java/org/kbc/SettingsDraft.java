package org.kbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

/** The {@link Settings} that a {@link Kbc.Builder} has gathered so far. They are checked when they are asked for. */
final class SettingsDraft {
  Method method = AnalysisSettings.DEFAULT.method();
  int minFrequency = AnalysisSettings.DEFAULT.minFrequency();
  double minConfidence = AnalysisSettings.DEFAULT.minConfidence();
  int depth = Settings.DEFAULT.depth();
  boolean baseline = Settings.DEFAULT.baseline();
  boolean allAspects = Settings.DEFAULT.allAspects();
  boolean shares = Settings.DEFAULT.shares();
  int maxNodes = Settings.DEFAULT.maxNodes();
  final List<Title> excluded = new ArrayList<>();
  final Map<Title, Double> weights = new HashMap<>();
  final List<EdgeOverride> overrides = new ArrayList<>();
  final List<ShareOverride> shareOverrides = new ArrayList<>();
  final List<KindOverride> kindOverrides = new ArrayList<>();

  AnalysisSettings analysisSettings() {
    return new AnalysisSettings(method, minFrequency, minConfidence);
  }

  Settings settings() {
    return new Settings(analysisSettings(), depth, baseline, allAspects, maxNodes, excluded, weights, overrides, shares,
        shareOverrides, kindOverrides);
  }
}
