package org.kbc.tree;

import java.util.Locale;
import org.kbc.article.Title;

/**
 * What a source gave for one title on which a tree depends, be it a node's, a redirect's or a template's.
 *
 * @param title as asked for
 * @param page the title that it led to, or itself where it led to no page
 * @param section the section that its redirect named, or empty
 * @param revision 0 where unknown, or where no page was read
 * @param revisionDate as in {@code 2015-01-31T09:30:00Z}, or the day alone if the page states no more; else empty
 * @param reason why the page was not read, for status {@code UNREADABLE} and {@code FAILED}; else empty
 */
public record RecordedPage(
    Title title, Status status, Title page, String section, long revision, String revisionDate, String reason) {

  /** What came of asking. */
  public enum Status {
    READ, MISSING, AMBIGUOUS, UNREADABLE, FAILED;

    /** The name that users see. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
