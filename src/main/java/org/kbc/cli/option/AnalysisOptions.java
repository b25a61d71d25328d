package org.kbc.cli.option;

import org.kbc.Kbc;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How an article is analysed. */
public final class AnalysisOptions {
  @Option(names = "--method", paramLabel = "METHOD", converter = Choice.Methods.class,
      completionCandidates = Choice.Methods.class,
      description = "essential, or paper for the original routine. Default: essential.")
  private Method method = AnalysisSettings.DEFAULT.method();

  @Option(names = "--min-confidence", paramLabel = "P", converter = Decimal.class,
      description = "How sure of a role method essential must be, from 0 to 1. Default: ${DEFAULT-VALUE}.")
  private double minConfidence = AnalysisSettings.DEFAULT.minConfidence();

  @Option(names = "--min-frequency", paramLabel = "N",
      description = "How often method paper must see a link mentioned. Default: ${DEFAULT-VALUE}.")
  private int minFrequency = AnalysisSettings.DEFAULT.minFrequency();

  @Mixin
  private ClassifierOptions classifier;

  public Kbc.Builder applyTo(Kbc.Builder builder) {
    return classifier.applyTo(builder).method(method).minConfidence(minConfidence).minFrequency(minFrequency);
  }
}
