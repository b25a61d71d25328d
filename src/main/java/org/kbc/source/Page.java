package org.kbc.source;

import org.kbc.article.Title;

/**
 * A page as its source holds it, not yet read.
 *
 * @param title the canonical title, after redirects
 * @param revision its id, or 0 where the source does not say
 * @param url the canonical address, or empty where there is none
 */
public record Page(Title title, long revision, String url, Markup markup, String text) {
  /** The language that a page is written in. */
  public enum Markup { HTML, WIKITEXT }
}
