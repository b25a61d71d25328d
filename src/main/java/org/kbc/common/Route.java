package org.kbc.common;

import java.util.Locale;

/** How pages were had. The two readers agree closely but not exactly, so a result records it. */
public enum Route {
  /** As wikitext, from a wiki's Action API. */
  API,
  /** As a wiki's HTML. */
  HTML,
  /** Some pages in each of those ways. */
  MIXED,
  /** From a dump, a folder or the sample. */
  LOCAL;

  /** The name that users see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
