package org.kbc.cli.option;

import org.kbc.export.Figure;
import picocli.CommandLine.Option;

/** How a figure is drawn. */
public final class FigureOptions {
  @Option(names = "--width", paramLabel = "WIDTH", converter = Choice.Widths.class,
      completionCandidates = Choice.Widths.class,
      description = "Of a figure: column (85 mm) or page (170 mm). Default: page.")
  private Figure.Width width = Figure.Width.PAGE;

  public Figure.Width width() {
    return width;
  }
}
