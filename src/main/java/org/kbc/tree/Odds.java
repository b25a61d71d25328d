package org.kbc.tree;

import java.util.List;

/** {@link Result#chanceOfOutscoring} for every pair of several results, each of which is drawn only once. Internal. */
public final class Odds {
  private final List<Draws> draws;

  public Odds(List<Result> results) {
    draws = results.stream().map(Draws::new).toList();
  }

  /** How often the result at one place outscores that at another, from 0 to 1. */
  public double of(int result, int other) {
    return draws.get(result).fractionAbove(draws.get(other));
  }
}
