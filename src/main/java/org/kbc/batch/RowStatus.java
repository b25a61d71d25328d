package org.kbc.batch;

import java.util.Locale;

/** What came of one input of a batch. */
public enum RowStatus {
  OK,
  /** Scored, but a fetch failed or a limit cut the tree. */
  PARTIAL,
  MISSING,
  /** A disambiguation page. */
  AMBIGUOUS,
  /** Not a legal title. */
  INVALID,
  /** The page is damaged or over a limit. */
  UNREADABLE,
  /** The page could not be fetched, or scoring it went wrong; another try may do better. */
  FAILED,
  /** The row has other cells, but no title. It is kept so that the table lines up with the list. */
  BLANK;

  /** The name that users see, and that the journal keeps. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
