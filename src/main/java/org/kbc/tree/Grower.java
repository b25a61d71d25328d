package org.kbc.tree;

import java.util.concurrent.CancellationException;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;

/**
 * Grows scored trees from analyses alone. It is thread-safe, and its results do not depend on the timing of threads.
 * Internal.
 */
public final class Grower {
  private final Analyses analyses;
  private final Settings settings;
  private final Provenance provenance;
  private final int threads;

  /**
   * Makes a grower that asks for a level's titles from {@code threads} threads, so that one page is analysed while the
   * next is awaited. With 1 it starts none, and works on the caller's.
   */
  public Grower(Analyses analyses, Settings settings, Provenance provenance, int threads) {
    this.analyses = analyses;
    this.settings = settings;
    this.provenance = provenance;
    this.threads = threads;
  }

  /** What the analysis of a root must cover. */
  public Scope rootScope() {
    return new Rules(settings).scopeAt(0);
  }

  /**
   * Grows the tree under a root.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Result grow(Outcome.Analysed root, Progress progress) {
    return new Growth(settings, new Lookups(analyses, threads, progress), root).result(provenance);
  }
}
