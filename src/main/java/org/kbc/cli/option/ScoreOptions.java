package org.kbc.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.kbc.Kbc;
import picocli.CommandLine.Mixin;

/** Every option that bears on a score. */
public final class ScoreOptions {
  @Mixin
  private SourceOptions source;

  @Mixin
  private AnalysisOptions analysis;

  @Mixin
  private TreeOptions tree;

  public Kbc.Builder builder() {
    return tree.applyTo(analysis.applyTo(source.builder()));
  }

  /** One builder for each {@code --as-of}, or one for today. */
  public List<Kbc.Builder> builders() {
    return source.builders().stream().map(analysis::applyTo).map(tree::applyTo).toList();
  }

  public Path cacheDirectory() {
    return source.cacheDirectory();
  }
}
