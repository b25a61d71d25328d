package org.kbc.batch;

import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** What a batch needs of KBC. */
public interface InputScorer {
  /** What came of scoring one input. */
  sealed interface Attempt { }

  /** The input has a tree, which may be incomplete. */
  record Scored(Result result) implements Attempt { }

  /** The input has no tree, for a cause of its own. */
  record Unscored(RowStatus status, String reason) implements Attempt { }

  Settings settings();

  Provenance provenance();

  /** Whether the model is the one that comes with KBC, and so changes with an upgrade. */
  boolean usesBundledModel();

  /** Throws only for what would stop any other input too, such as a damaged model or a full disk. */
  Attempt score(String input);
}
