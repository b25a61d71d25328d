package org.kbc.cli;

import java.nio.file.Path;
import org.kbc.Kbc;
import picocli.CommandLine.Mixin;

/** Every option that bears on a score. */
final class ScoreOptions {
  @Mixin
  private SourceOptions source;

  @Mixin
  private AnalysisOptions analysis;

  @Mixin
  private TreeOptions tree;

  Kbc.Builder builder() {
    return tree.applyTo(analysis.applyTo(source.builder()));
  }

  Path cacheDirectory() {
    return source.cacheDirectory();
  }
}
