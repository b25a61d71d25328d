package org.kbc.component;

import org.kbc.common.BadInputException;

/**
 * The settings that an analysis depends on.
 *
 * @param minFrequency method {@code paper} leaves links that are mentioned less often
 * @param minConfidence method {@code essential} leaves links whose role is less sure
 */
public record AnalysisSettings(Method method, int minFrequency, double minConfidence) {
  public static final AnalysisSettings DEFAULT = new AnalysisSettings(Method.ESSENTIAL, 10, 0.5);

  public AnalysisSettings {
    if (minFrequency < 1) {
      throw new BadInputException("`minFrequency` must be 1 or more, not " + minFrequency);
    }
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new BadInputException("`minConfidence` must be from 0 to 1, not " + minConfidence);
    }
  }
}
