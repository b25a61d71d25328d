package org.kbc.source;

import java.util.regex.Pattern;
import org.kbc.article.Title;

/**
 * A page as its source holds it, not yet read.
 *
 * @param title the canonical title, after redirects
 * @param revision its id, or 0 where the source does not say
 * @param url the canonical address, or empty where there is none
 * @param revisionDate when the revision was made, as in {@code 2015-01-31T09:30:00Z}, or empty
 * @param disambiguation whether the wiki calls it a disambiguation page, which its text need not show
 */
public record Page(
    Title title, long revision, String url, Markup markup, String text, String revisionDate, boolean disambiguation) {
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");

  /** The language that a page is written in. */
  public enum Markup { HTML, WIKITEXT }

  /** A page of which its source says no more than this. */
  public Page(Title title, long revision, String url, Markup markup, String text) {
    this(title, revision, url, markup, text, "", false);
  }

  /** The same with its revision's date, which is dropped unless it has the usual form. */
  public Page dated(String date) {
    return new Page(title, revision, url, markup, text, DATE.matcher(date).matches() ? date : "", disambiguation);
  }

  /** The same revision under another title and address. */
  public Page titled(Title newTitle, String newUrl) {
    return new Page(newTitle, revision, newUrl, markup, text, revisionDate, disambiguation);
  }
}
