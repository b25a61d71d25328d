package org.kbc.cli.option;

import org.kbc.export.Presentation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a tree is shown to people. */
public final class PresentationOptions {
  @Option(names = "--all", description = "Show every node in text, figures and the report, not only the main ones.")
  private boolean all;

  @Mixin
  private FigureOptions figure;

  public Presentation presentation() {
    return new Presentation(all, figure.width());
  }
}
