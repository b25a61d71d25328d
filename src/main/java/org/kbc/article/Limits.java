package org.kbc.article;

import org.kbc.common.KbcException;

/** The largest page that any reader or source accepts. All lie well above real use and fit a heap of 512 MB. */
public final class Limits {
  /** Bytes of one page after decompression. The HTML of Wikipedia's longest articles is about a third of this. */
  public static final int MAX_PAGE_BYTES = 16 << 20;

  /** Elements or templates inside one another. Real pages stay under 100. */
  public static final int MAX_NESTING = 400;

  private Limits() { }

  /** Throws {@link KbcException} if a page of this many bytes or characters is too large. */
  public static void checkPageSize(long size) {
    if (size > MAX_PAGE_BYTES) {
      throw new KbcException("the page is larger than the limit of " + (MAX_PAGE_BYTES >> 20) + " MB");
    }
  }

  /** Throws {@link KbcException} if markup at this depth is nested too deeply. */
  public static void checkNesting(int depth) {
    if (depth > MAX_NESTING) {
      throw new KbcException("the page's markup is nested deeper than the limit of " + MAX_NESTING + " levels");
    }
  }
}
